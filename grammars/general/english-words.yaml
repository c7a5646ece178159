# Transfer rules for words. The first rule of a word that applies is its sense; without one, its entry's `en` stands.
# A noun with the copula or with する is listed as 予定です or 電話する.
version: 1
transfer:
  # Set phrases
  ありがとうございます|ありがとうございました|ありがとう:
    
    - {when: '[wa=[+named]]', say: thank you very much, marks: {wa: ''}, drop: [どうも]}
    
    - {when: '[with=[+申し込む]]', say: thank you for applying, drop: [申し込む, どうも]}
    - {when: '[with=[+知らせる]]', say: thank you for letting me know, drop: [知らせる, どうも]}
    - {when: '[with=[+問い合わせる]]', say: thank you for your enquiry, drop: [問い合わせる, どうも]}
    - {when: '[wa=[word=電話]]', say: thank you for calling, drop: [wa, どうも]}
    - {when: ['[wa=[word=連絡]]', '[wo=[word=連絡]]'], say: thank you for contacting us, drop: [wa, wo, どうも]}
    - {when: ['[wa=[word=ところ]]', '[with=[+忙しい]]', '[with=[+ところ]]'], say: thank you for your time, drop: [wa, adverb, ところ, どうも]}
    - {when: ['[with=[+いろいろ]]', '[with=[+丁寧]]', '[with=[+親切]]'], say: thank you for all your help, drop: [いろいろ, 丁寧, 親切, どうも]}
    - {when: '[wa=[kind=pronoun]]', say: thank you very much for that, drop: [wa, どうも]}
    - {when: '[wa=[+spoken]]', say: 'thank you for {wa}', drop: [どうも]}
    - {when: '[wo=[+spoken]]', say: 'thank you for {wo}', drop: [どうも]}
    - {when: ['[with=[+どうも]]', '[with=[+本当]]', '[with=[+誠に]]', '[word=ありがとうございました]'], say: thank you very much, drop: [どうも, 本当, 誠に]}
  失礼します|失礼いたします|ごめんください|ごめんくださいませ:
    - {when: ['[word=ごめんください, -root]', '[word=ごめんください, act=greet]'], say: hello}
    - {when: '[+root, with=[+では]]', say: 'goodbye, then', drop: [では, これ]}
    - {when: '[+root, with=[+それでは]]', say: 'goodbye, then', drop: [それでは, これ]}
    - {when: '[+root, with=[+じゃあ]]', say: 'goodbye, then', drop: [じゃあ, これ]}
    - {say: goodbye, drop: [これ]}
  すみません|恐れ入ります:
    - {when: '[with=[+騒がせる]]', say: I am sorry for the fuss, drop: [騒がせる]}
    - {when: '[with=[+申す]]', say: I am sorry to ask so much, drop: [申す]}
    - {when: '[with=[+待たせる]]', say: I am sorry to have kept you waiting, drop: [待たせる]}
    - {when: '[with=[+かける]]', say: I am sorry for the trouble, drop: [かける]}
    - {when: '[with=[+言う]]', say: I am sorry to ask so much, drop: [言う]}
    - {when: '[link=ga, head=[word=願う]]', say: 'I am sorry, but'}
    - {when: '[ni=[word=夜分]]', say: I am sorry to call so late, drop: [ni]}
    - {when: ['[with=[+ところ]]', '[with=[+忙しい]]'], say: I am sorry to trouble you, drop: [ところ, 忙しい]}
    - {when: '[link=ga]', say: 'excuse me, but'}
    - {when: '[-root]', say: excuse me}
  申し訳ありません|申し訳ございません|申し訳ないです:
    - {when: '[with=[+騒がせる]]', say: I am sorry for the fuss, drop: [騒がせる, 誠に, 大変, 本当]}
    - {when: '[with=[+申す]]', say: I am sorry to ask so much, drop: [申す, 誠に, 大変, 本当]}
    - {when: '[with=[+待たせる]]', say: I am sorry to have kept you waiting, drop: [待たせる, 誠に, 大変, 本当]}
    - {when: '[de=[+spoken]]', say: 'I am sorry for {de}', drop: [誠に, 大変, 本当]}
    - {when: '[with=[+かける]]', say: I am sorry for the trouble, drop: [かける, 誠に, 大変, 本当]}
    - {when: '[with=[+言う]]', say: I am sorry to ask so much, drop: [言う, 誠に, 大変, 本当]}
    - {when: '[with=[+ところ]]', say: I am sorry to trouble you, drop: [ところ, 誠に, 大変, 本当]}
    - {when: '[link=ga]', say: 'I am sorry, but', drop: [誠に, 大変, 本当]}
    - {when: ['[with=[+誠に]]', '[with=[+大変]]', '[with=[+本当]]'], say: I am very sorry, drop: [誠に, 大変, 本当]}
  失礼|恐縮: [{when: '[link=ga]', link: 'excuse me, but'}]
  手数です: [{link: 'sorry to trouble you, but', say: sorry to trouble you}]
  お世話さま|助かりました|助かります: [{when: '[word=お世話さま]', say: thank you for your help, drop: [どうも]}]
  分かりました: [{say: I understand, drop: [よく]}]
  はい|ええ:
    - {when: '[-root, act=greet]', say: hello}
    - {when: '[-root, act=acknowledge]', say: all right}
  そう|さよう:
    - {when: ['[act=acknowledge, kind=copula]', '[-root, mood=question]'], say: I see, mood: statement, link: '{},'}
    - {when: '[kind=copula, answers=ask-if, mood=statement, -negative]', say: it is}
    - {when: '[kind=copula, +negative]', say: that is not so}
    - {when: '[kind=copula, mood=question]', say: is that so}
    - {when: '[kind=copula]', say: that is right}
    - {say: so}
  まだ:
    - {when: '[kind=copula, ga=[+spoken]]', en: be done, negative: true, tail: ' yet'}
    - {when: ['[kind=copula]', '[+root]'], say: not yet}
    - {when: '[head=[layers=[+not]]]', say: yet}
    - {say: still, place: middle}
  どうぞ:
    - {when: '[+root, wo=information[+spoken]]', say: '{wo}, please'}
    - {when: '[+root, wo=[+spoken]]', say: 'go ahead with {wo}'}
    - {when: '[+root]', say: go ahead}
    - {say: ''}
  どうも:
    - {when: '[+root]', say: thanks}
    - {say: ''}
  よろしく:
    - {when: '[+root]', say: thank you}
    - {say: ''}
  以上です: [{when: '[+alone]', say: that is all}]
  願う:
    - {when: '[with=[+よろしく], +root, wo=[-spoken], adverb=time]', say: I look forward to seeing you, mood: statement}
    - {when: '[mood=question, adverb=[word=ゆっくり]]', en: speak, subject: you, modal: could, object: '', drop: [ni]}
    - {when: '[+root, aspect=ongoing, ni=person[+spoken], wo=[-spoken]]', en: ask, object: '', marks: {ni: ''}, tense: perfect}
    - {when: '[aspect=ongoing, role=office, de=[+spoken]]', say: we ask that it is done}
    - {when: '[aspect=ongoing, role=office, wo=[-spoken]]', say: we do ask that}
    - {when: ['[aspect=ongoing]', '[aspect=result]', '[+past]'], en: request, drop: [ni], passive: false, tense: past, subject: speaker}
    - {when: '[+root, with=[+それで], wo=[-spoken]]', say: 'that one, please', drop: [それで]}
    - {when: '[+root, wo=[-spoken], quantity=[+spoken], de=none, mood=statement, outer=none]', say: '{quantity}', tail: ', please'}
    - {when: ['[+root, wo=[-spoken], ni=[+spoken], mood=statement, outer=none]', '[+root, wo=[-spoken], made=[+spoken], mood=statement, outer=none]'], say: '', marks: {ni: to}, tail: ', please'}
    - {when: ['[+root, wo=[-spoken], de=[word=書面]]', '[+root, wo=[-spoken], de=message]', '[+root, wo=[-spoken], de=method]'], say: '', tail: ', please'}
    - {when: '[with=[+それで], +alone, +root]', say: 'yes, please', drop: [それで]}
    - {when: '[with=[+よろしく], +root, wo=[-spoken]]', say: thank you very much, mood: statement}
    - {when: ['[act=ask-ref, wo=[+spoken]]', '[act=ask-ref, wa=[+spoken]]'], say: 'may I have {wo}, please', mood: question}
    - {when: '[layers=[+desire]]', en: ask, marks: {wo: for}, drop: [ni]}
    - {when: ['[mood=question]'], en: ask, marks: {wo: for}, object: wo, subject: I, modal: could, drop: [ni]}
    - {when: '[+alone, +root]', say: please}
    - {when: '[wo=[+spoken], +root]', say: '{wo}', tail: ', please'}
    - {when: '[+root, de=[+spoken], wa=[+spoken]]', say: 'for {wa}, {de}, please'}
    - {when: '[+root, de=[+spoken]]', say: '{de}', tail: ', please'}
    - {when: '[+root]', say: please do so}
  言う:
    - {when: '[ga=name[+spoken], to=[+wh]]', say: 'what is {ga}', drop: [to], mood: question}
    - {when: '[ni=person[+spoken]]', en: tell, marks: {ni: ''}}
    - {when: '[aspect=ahead]', en: tell, object: them, drop: [ni]}
    - {when: ['[wo=[word=勝手]]', '[wo=[word=無理]]', '[wo=[word=わがまま]]'], en: ask so much, drop: [wo, ni], object: ''}
    - {when: '[to=[+named], ga=[-spoken], link=ga]', say: 'my name is {to}'}
    - {when: ['[to=[+named], ga=[-spoken]]', '[lemma=申す, to=[+spoken], -past, aspect=none, ga=[-spoken]]', '[to=[+spoken], ga=[person=speaker, +spoken], -past]'], say: 'my name is {to}', drop: [ga]}
    - {when: '[to=[+spoken], -past, ga=[+spoken]]', en: be called, marks: {to: ''}, tense: present}
    - {when: ['[layers=[+request]]', '[layers=[+receive-favour]]'], en: tell, marks: {ni: ''}}
    - {when: '[voice=passive]', en: tell, subject: I, object: '', drop: [ni], marks: {ni: by}}
    - {en: say, drop: [ni]}
  騒がせる: [{say: I am sorry for the fuss}]
  待たせる: [{when: '[+past]', say: I am sorry to have kept you waiting}]
  なぜ|どうして|何で: [{when: '[kind=copula]', say: why is that, mood: question}]
  恐縮です: [{when: '[link=none]', say: thank you very much, drop: [ga, wa]}]

  # Being, becoming and doing
  尋ねる: [{when: '[+root, wo=[-spoken], act=want]', say: I have a question}, {when: '[+root, wo=[-spoken], +humble, mood=statement]', say: I have a question}]
  降る: [{when: '[ga=[word=雨]]', en: rain, subject: it, drop: [ga]}, {when: '[ga=[word=雪]]', en: snow, subject: it, drop: [ga]}]
  吸う: [{en: smoke, drop: [wo, wa], object: '', tense: present}]
  勧める: [{en: recommend, drop: [ni], tense: present}]
  記入する:
    - {when: '[wo=[+spoken], ni=[+spoken]]', en: write, marks: {ni: in}}
    - {en: fill in, marks: {ni: ''}}
  承る:
    - {when: '[ga=[+named]]', say: '{ga} speaking'}
    - {when: '[+alone, +root, -past, aspect=none]', say: go ahead}
    - {when: '[wo=[word=用件]]', say: how can I help you, drop: [wo], mood: question}
    - {when: '[+past]', en: note, tense: perfect}
  ある|ない:
    - {when: '[ga=[+prefixed], role=office, mood=question, with=[+何]]', en: be, subject: there}
    - {when: ['[ga=attribute[+spoken], +asking]', '[ga=measure[+spoken], +asking]'], say: 'what is {ga}', drop: [quantity], mood: question}
    - {when: '[as=clause, ni=document[+spoken], ga=[-spoken], word=ある]', en: be, marks: {ni: in}}
    - {when: '[ga=[word=足], word=ない]', en: have, subject: speaker, object: no transport, drop: [ga], negative: false}
    - {when: ['[with=[+必要], +negative]', '[with=[+必要], word=ない]'], say: that is not necessary, drop: [必要]}
    - {when: '[with=[+必要]]', en: be necessary, subject: it, drop: [必要]}
    - {when: '[ga=[word=仕方], +negative]', say: it cannot be helped, drop: [ga, wa]}
    - {when: '[ga=[word=都合], role=office]', en: have, subject: we, object: ga}
    - {when: '[ni=[word=手元, +prefixed]]', en: have, subject: you, object: ga, drop: [手元], tail: ' with you'}
    - {when: '[ni=[word=手元]]', en: have, subject: speaker, object: ga, drop: [手元], tail: ' here'}
    - {when: '[ni=place[+spoken, -wh], ga=[+spoken], mood=question, word=ある]', en: be, subject: there}
    - {when: ['[ni=place[+spoken], ga=[-spoken], word=ある, quantity=none]', '[ga=[-spoken], +asking, word=ある, quantity=none]', '[ga=[-spoken], quantity=time[+wh]]'], en: be, subject: it}
    - {when: '[ga=[-spoken], +negative, +alone, answers=ask-if, role=caller]', say: I do not}
    - {when: '[ga=[-spoken], +past, +alone, -negative]', say: I have found it}
    - {when: '[ga=[word=申し訳]]', say: I am sorry, drop: [ga]}
    - {when: '[ga=[word=問題], +negative]', say: that is no problem, drop: [ga]}
    - {when: ['[ga=[word=時間], role=office, mood=question]', '[ga=[+prefixed], role=office, mood=question]', '[ga=symptom, mood=question, role=office]', '[ga=[word=手元]]'], en: have, subject: you, object: ga}
    - {when: ['[ga=[word=質問], role=caller, mood=statement]', '[ga=[word=予定], role=caller, mood=statement]', '[ga=[word=時間], role=caller, mood=statement]', '[ga=[word=経験]]', '[ga=[word=こと], mood=statement]'], en: have, subject: speaker, object: ga}
    - {when: '[ga=[word=興味]]', en: be interested, subject: speaker, drop: [ga], marks: {ni: in}}
    - {when: '[ga=[word=間違い], word=ある, -negative]', en: be, subject: there}
    - {when: '[ga=[word=間違い], word=ある]', en: be correct, subject: that, drop: [ga], negative: false}
    - {when: '[ga=[word=差し支え]]', say: that is no problem, drop: [ga, de]}
    - {when: '[word=ない, ga=[word=仕方]]', say: it cannot be helped, drop: [ga, wa]}
    - {when: '[word=ない, ga=[word=間違い]]', en: be correct, subject: that, drop: [ga], negative: false}
    - {when: ['[ga=[+spoken, focus=wa], ni=place[+spoken], -negative, word=ある]', '[ni=[+wh], word=ある]'], en: be}
    - {when: '[word=ない, kind=adjective, -past]', en: be, subject: there, negative: true}
    - {when: '[word=ない]', en: be, subject: there, negative: true}
    - {when: ['[ga=work]', '[ga=symptom]', '[ga=trouble]', '[ga=feeling]'], en: have, subject: I, object: ga}
    - {en: be, subject: there}
  いる:
    - {when: '[ni=[-spoken], ga=[+spoken, +named]]', en: be there, drop: [ni]}
    - {when: '[ga=[+spoken, -named, focus=none, person=none]]', en: be, subject: there}
    - {when: '[ni=[+spoken]]', en: be}
  なる:
    - {when: '[adverb=[word=何とか]]', say: is there anything that can be done, drop: [adverb], mood: question}
    - {when: '[ni=[word=別売り]]', en: be sold separately, drop: [ni], tense: present}
    - {when: '[ni=[word=いくつ], +respectful]', say: how old are they, drop: [ni], mood: question}
    - {when: ['[ni=[word=完了]]', '[to=[word=完了]]'], en: be complete, drop: [ni, to], tense: present}
    - {when: '[ni=[+wh], +past]', en: be, marks: {ni: ''}, tense: present}
    - {when: '[ni=money[+spoken], ga=agent[+spoken]]', en: be, subject: it, marks: {ni: '', to: '', ga: for}, tense: present}
    - {when: '[ni=[word=無効]]', en: become invalid, drop: [ni]}
    - {when: '[ni=[word=対象]]', en: be eligible, drop: [ni], tense: present}
    - {when: ['[ni=[word=満員]]', '[ni=[word=満席]]', '[ni=[word=杯, +one]]', '[with=[+いっぱい]]'], en: fill up, drop: [ni, いっぱい], tense: present}
    - {when: ['[ni=[value=phone], +past]', '[ni=[+named], +past]'], en: be now, marks: {ni: ''}, tense: present}
    - {when: '[ni=[word=歳]]', en: turn, marks: {ni: ''}}
    - {when: ['[ni=time[+spoken, -wh], link=to, layers=[+question]]', '[ni=time[+spoken, -wh], layers=[+seem]]'], en: be, marks: {ni: ''}, tense: future}
    - {when: '[ni=time[+spoken, -wh], link=to]', say: 'from {ni}', link: '{},'}
    - {when: ['[adverb=[word=どのように], aspect=ongoing]'], say: what does it say, drop: [adverb], mood: question}
    - {when: ['[adverb=[word=どう], aspect=ongoing, ga=[+spoken]]'], say: 'what about {ga}', drop: [adverb], mood: question}
    - {when: '[ni=time[+wh], +past]', en: be, marks: {ni: ''}, tense: present}
    - {when: '[ni=[word=参考]]', say: that was helpful, drop: [ni]}
    - {when: '[ni=[word=気]]', en: be concerned, subject: speaker, drop: [ni], marks: {ga: about}, tense: present}
    - {when: ['[ni=[word=中止]]', '[ni=[word=欠航]]', '[ni=[word=キャンセル]]', '[ni=[word=運休]]'], en: be cancelled, drop: [ni]}
    - {when: '[ni=[word=延期]]', en: be postponed, drop: [ni]}
    - {when: '[ni=[word=変更]]', en: be changed, drop: [ni]}
    - {when: ['[ni=[word=必要]]', '[adverb=[word=必要]]'], en: be needed, drop: [ni, 必要], tense: present}
    - {when: '[ni=[word=共同]]', en: be shared, drop: [ni], tense: present}
    - {when: '[ni=[word=別]]', en: be separate, drop: [ni], tense: present}
    - {when: '[ni=[word=満室]]', en: be full, drop: [ni]}
    - {when: '[ni=[word=病気]]', en: fall ill, drop: [ni]}
    - {when: '[ni=[word=無理]]', en: be impossible, drop: [ni]}
    - {when: '[to=[+spoken], made=[+spoken]]', en: be, marks: {to: ''}, tense: present}
    - {when: '[adverb=[word=そう]]', say: that is right, drop: [adverb]}
    - {when: '[adverb=[word=どう]]', say: what happens, drop: [adverb], marks: {ga: to}, mood: question}
    - {when: ['[ni=money]', '[to=money]'], en: be, marks: {ni: '', to: ''}, tense: present}
    - {when: '[ni=[word=世話]]', say: thank you for your help, drop: [ni]}
    - {when: ['[aspect=ongoing]', '[-past, link=none]', '[-past, link=ga]', '[-past, link=node]'], en: be, marks: {ni: '', to: ''}, tense: present}
  する:
    - {when: '[with=[+失礼], voice=permitted]', say: goodbye, drop: [失礼, これ]}
    - {when: '[ni=[+wh, +spoken], wo=time[+spoken]]', say: 'what shall I put as {wo}', drop: [ni], mood: question}
    - {when: '[adverb=[word=そう]]', en: do, object: ''}
    - {when: '[adverb=[pos=na-adjective], wo=[-spoken]]', doubt: no sense for}
    - {when: '[ni=time[+spoken], wo=[+spoken]]', en: change, marks: {ni: to}, object: wo}
    - {when: '[ni=[word=まま]]', en: keep, marks: {ni: ''}, object: it}
    - {when: ['[ni=time[+spoken, -wh], wo=[-spoken], quantity=none, layers=[], +root, outer=none]', '[ni=room[+spoken, -wh], wo=[-spoken]]'], en: choose, marks: {ni: ''}, object: ''}
    - {when: '[as=clause, head=[word=こと]]', en: do}
    - {when: '[wo=[word=昼寝]]', en: take, subject: ga}
    - {when: '[ni=[word=楽しみ], wo=[-spoken]]', en: look forward to it, drop: [ni], object: ''}
    - {when: ['[ga=[word=匂い]]', '[ga=[word=音]]', '[ga=[word=声]]'], en: be, subject: there, object: '', tense: present}
    - {when: '[ga=[word=気]]', en: have a feeling, subject: speaker, drop: [ga], object: '', tense: present}
    - {when: ['[adverb=[word=どう], wo=[+spoken]]', '[adverb=[word=いかが], wo=[+spoken]]', '[adverb=[word=どう], wa=[+spoken]]', '[adverb=[word=いかが], wa=[+spoken]]'], en: do, object: '', marks: {wo: about, wa: about}}
    - {when: '[adverb=[word=どうか], +past]', say: is something the matter, drop: [adverb], mood: question}
    - {when: '[adverb=[word=どう], +past, mood=question]', say: what is the matter, drop: [adverb], mood: question}
    - {when: '[ni=[+wh], lemma=なさる]', en: like, modal: would, subject: you, object: ni, tense: present, marks: {wo: for, wa: for, ga: for}}
    - {when: '[ni=[+wh, +spoken], wo=[+spoken]]', en: make, modal: shall, marks: {ni: ''}, tense: present}
    - {when: '[adverb=[word=はっきり]]', en: be clear, drop: [adverb], tense: present}
    - {when: '[adverb=[word=ゆっくり]]', en: relax, drop: [adverb], object: ''}
    - {when: ['[ni=[word=大事]]', '[adverb=[word=大事]]', '[with=[+お大事に]]'], en: take care, drop: [ni, adverb, お大事に], object: ''}
    - {when: '[ni=[word=気]]', en: worry, drop: [ni], marks: {wo: about}}
    - {when: '[ni=[word=口]]', en: eat, drop: [ni], object: wo}
    - {when: '[adverb=[word=結構]]', say: that is quite expensive, drop: [adverb]}
    - {when: '[wo=[word=登録]]', en: register, drop: [wo], object: ''}
    - {when: '[wo=[word=手続き]]', en: go through}
    - {when: ['[wo=[word=質問]]'], en: ask}
    - {when: ['[wo=[word=食事]]', '[wo=[word=手術]]', '[wo=[word=検査]]', '[wo=[word=話]]', '[wo=party]'], en: have}
    - {when: ['[wo=[word=説明]]', '[wo=[word=挨拶]]', '[wo=[word=返事]]', '[wo=[word=報告]]', '[wo=[word=基調講演]]', '[wo=[word=注射]]'], en: give}
    - {when: ['[wo=[word=準備]]', '[wo=[word=手配]]', '[wo=[word=注文]]', '[wo=[word=約束]]', '[wo=[word=訂正]]', '[wo=[word=コピー]]', '[wo=[word=予約]]'], en: make}
    - {when: '[wo=[word=けが]]', en: get injured, drop: [wo], object: ''}
    - {when: '[wo=[word=サイン]]', en: sign, drop: [wo], object: ''}
    - {when: '[wo=clothing]', en: wear}
    - {when: '[adverb=[word=いかが]]', en: do, object: ''}
    - {when: '[adverb=[word=どう]]', en: do, object: ''}
    - {when: '[ni=[word=楽しみ]]', en: look forward, marks: {wo: to}, drop: [ni], object: wo}
    - {when: '[ni=[+spoken], wo=[+spoken]]', en: change, marks: {ni: to}, object: wo}
    - {when: '[ni=[+spoken, kind=noun]]', en: make it, marks: {ni: ''}, object: ''}
    - {when: ['[wo=[word=予約]]', '[wo=[word=変更]]', '[wo=[word=連絡]]', '[wo=paying]', '[wo=[word=電話]]', '[wo=applying]'], en: make}
    - {when: ['[wo=[word=発表]]', '[wo=[word=講演]]'], en: give}
    - {when: '[wo=person]', en: be, tense: present}
    - {when: '[quantity=[unit=nights]]', en: stay, object: ''}
    - {when: '[quantity=money]', en: cost}
    - {when: ['[ga=symptom]', '[ga=sensation]'], en: have, subject: I, object: ga, tense: present}
    - {when: ['[adverb=[word=そう]]', '[adverb=[word=そのように]]'], en: do, object: ''}
    - {when: ['[wo=[+spoken, kind=pronoun]]', '[wo=activity]', '[wo=action]']}
    - {doubt: no sense for}
  やる:
    - {when: '[adverb=[word=どう], aspect=away]', en: get there, object: ''}
    - {when: '[adverb=[word=どう], aspect=hither]', en: come, object: ''}
    - {when: ['[layers=[+experience]]', '[layers=[+no-experience]]'], en: do}
    - {when: ['[wo=subject, aspect=ongoing]', '[wo=study, aspect=ongoing]'], en: work, marks: {wo: 'on'}}
    - {when: ['[aspect=try]'], en: try, object: it}
    - {when: ['[ga=agent[+spoken]]', '[layers=[+desire]]', '[layers=[+should]]', '[layers=[+request]]', '[ga=[person=speaker], role=caller, mood=statement, -asking]'], en: do}
    - {when: '[ga=gathering]', en: be held, object: ''}
    - {when: ['[wo=[-spoken], adverb=time]', '[wo=[-spoken], de=place]', '[wo=[-spoken], quantity=time]', '[wo=[-spoken], wa=weather]'], en: be held, subject: it, object: '', drop: [ga], tense: future}
    - {when: '[aspect=ongoing, ga=place]', en: be open, object: ''}
    - {when: ['[wo=gathering]', '[de=[+wh]]'], en: hold}
  できる:
    - {when: '[+alone, mood=question, aspect=none, ga=[-spoken]]', say: is that possible}
    - {when: ['[ga=[word=用事]]', '[ga=[word=急用]]', '[ga=[word=予定]]'], en: come up, tense: perfect}
    - {when: ['[ga=building, +past]', '[ga=place, +past]'], en: open}
    - {when: ['[ga=language]', '[ga=leisure]'], en: manage, modal: can, subject: speaker, object: ga}
    - {when: ['[ga=work, +past]', '[ga=symptom]'], en: get, subject: speaker, object: ga}
    - {when: '[aspect=ongoing]', en: be ready, tense: present}
    - {when: ['[ga=document]', '[ga=food]'], en: be ready}
    - {when: '[+alone, link=tara]', link: 'if possible,'}
    - {when: '[+alone, link=ba]', link: 'if possible,'}
  可能|だめ|無理: [{when: '[ga=[-spoken]]', subject: that}]
  結構|大丈夫|よろしい|いい|よい:
    - {when: '[+root, word=よろしい, ending=adjective-continuative]', say: thank you}
    - {when: '[de=[word=そこ]]', say: that one is fine, drop: [de]}
    - {when: '[de=[word=まま], ga=[-spoken]]', en: be all right, subject: that}
    - {when: '[linked=[+spoken], word=結構]', en: be fine, subject: that}
    - {when: ['[wa=[focus=demo], ga=[-spoken]]', '[de=[focus=demo], ga=[-spoken]]'], en: be all right, subject: that}
    - {when: ['[wa=[focus=demo]]', '[de=[focus=demo]]'], en: be all right}
    - {when: '[ga=organization[+spoken], de=[word=こちら]]', say: 'is this {ga}', drop: [de], mood: question}
    - {when: '[ga=[+spoken], de=[word=こちら], mood=question]', say: 'is this the right number for {ga}', drop: [de], mood: question}
    - {when: '[de=[word=こと], mood=question]', say: 'so it is {de}, then', mood: question}
    - {when: '[de=[+spoken], ga=[-spoken], word=結構]', en: be fine, subject: de}
    - {when: '[de=[word=ほう]]', en: be all right, subject: de}
    - {when: '[ga=[+spoken, mark=ga, -wh], layers=[+explain, +moderate], role=caller, kind=adjective]', en: like, modal: would, subject: I, object: ga}
    - {when: '[wo=[+spoken], mood=question, role=office]', say: 'may I have {wo}', mood: question}
    - {when: '[+past, +alone, word=よい, mood=statement]', say: that is a relief}
    - {when: '[aspect=become]', en: be good}
    - {when: '[de=[word=こちら], mood=question]', en: be this, drop: [de]}
    - {when: '[as=adverb, word=結構]', say: quite a lot}
    - {when: '[ga=[word=ほう], kind=adjective]', en: be better}
    - {when: '[link=ba, +alone, -root]', link: 'if you like,'}
    - {when: '[ga=[word=都合]]', en: be convenient, subject: that, drop: [ga]}
    - {when: '[word=結構, act=no]', say: 'no, thank you', drop: [いいえ, いえ, いや]}
    - {when: '[de=[+spoken], ga=[-spoken]]', en: be all right, subject: de}
    - {when: '[ga=[-spoken], +alone, +root]', subject: that}
  構う|差し支える:
    - {when: '[+negative, link=ba]', link: 'if you do not mind,'}
    - {when: '[+negative, de=[+spoken]]', en: be all right, subject: de, negative: false}
    - {when: '[+negative]', en: be all right, subject: that, negative: false, object: '', drop: [ni]}
  悪い:
    - {when: '[ga=[word=都合], aspect=become]', say: something has come up, drop: [ga]}
    - {when: ['[ga=[word=体調, +owned]]', '[ga=[word=具合, +owned]]'], en: be poor}
    - {when: '[ga=body-part]', en: have trouble, subject: speaker, marks: {ga: with}, tense: present}
    - {when: '[ga=[word=都合]]', en: be inconvenient, subject: it, drop: [ga]}
    - {when: ['[ga=[word=体調]]', '[ga=[word=具合]]', '[ga=[word=気分]]'], en: feel unwell, subject: I, drop: [ga]}
  高い:
    - {when: '[ga=body-part]', en: be tall, drop: [ga], subject: it}
    - {when: ['[ga=symptom]', '[ga=building]', '[ga=measure]'], en: be high}
  痛い: [{when: '[ga=body-part]', en: hurt}]
  ほしい: [{en: like, modal: would, subject: I, object: wo, marks: {}}]
  好き:
    - {when: '[as=clause, ga=[-spoken], +prefixed]', en: like, subject: you, object: ''}
    - {en: like, subject: I, object: ga}
  必要:
    - {when: '[kind=copula, ni=[+spoken]]', en: be needed, marks: {ni: for}}
    - {when: '[kind=copula]', en: be needed}
  了解です: [{say: understood}]
  折る: [{when: '[wo=body-part]', en: break}]
  乗る:
    - {when: '[ni=[-spoken], +potential]', en: ride, drop: [ni]}
    - {when: '[kara=[+spoken]]', en: get on, drop: [ni], marks: {kara: at}}
    - {when: '[ni=vehicle]', en: take, marks: {ni: ''}}
    - {when: '[ni=[-spoken]]', en: get on, drop: [ni]}
  届ける: [{en: deliver}]
  預かる: [{when: '[wo=money]', en: take, drop: [ni]}]
  通う: [{when: '[ni=school]', en: attend, marks: {ni: ''}, tense: present}]
  やめる:
    - {when: ['[wo=gathering]', '[wo=procedure]', '[wo=[-spoken], -past]'], en: cancel}
    - {when: '[wo=[-spoken]]', en: leave, object: ''}
  要る: [{when: ['[ga=[+spoken]]', '[wo=[-spoken]]'], en: be needed, object: '', tense: present}]
  かかる:
    - {when: '[+asking, ga=[word=時間]]', say: how long does it take, drop: [時間, どのくらい], mood: question}
    - {when: ['[quantity=[word=どのくらい], ga=period[+spoken]]', '[quantity=[word=どのくらい], ga=[word=時間]]', '[+asking, ga=[word=時間]]', '[+asking, wa=[word=時間]]'], en: take, subject: it, object: quantity, drop: [時間], tense: present}
    - {when: ['[+asking, made=place, ga=[-spoken]]', '[+asking, de=vehicle, ga=[-spoken]]', '[made=time[+spoken], -negative]', '[+asking, goal=access, ga=[-spoken], with=[+どのくらい]]'], en: take, subject: it, object: '', tense: present}
    - {when: '[+asking, ga=[word=お金]]', en: cost, subject: it, object: quantity, drop: [ga], tense: present}
    - {when: '[+negative, ga=[-spoken], quantity=none]', say: there is no charge}
    - {when: '[ga=[word=お金]]', en: cost, subject: it, object: anything, drop: [ga], tense: present}
    - {when: '[ga=[word=電話]]', en: get through, subject: speaker, drop: [ga]}
    - {when: '[ni=symptom]', en: catch, marks: {ni: ''}}
    - {when: ['[quantity=period]', '[ga=period]', '[wo=period]'], en: take, subject: it, object: quantity, marks: {ga: ''}}
    - {when: '[ga=money[+spoken], quantity=[+spoken]]', en: be, object: quantity}
    - {when: '[ga=money[+spoken]]', en: be, subject: there}
    - {when: '[quantity=[+spoken]]', en: cost, object: quantity}
  違う:
    - {when: ['[as=clause, +alone]'], en: be different}
    - {when: '[ga=name[+spoken], aspect=ongoing]', en: be wrong}
    - {when: '[+alone]', say: that is not right}
  間に合う: [{when: '[ga=[-spoken], ni=[-spoken]]', en: be in time}]
  来る:
    - {when: ['[lemma=おいで, +asking, with=[+今]]'], en: be, marks: {ni: at}, tense: present}
    - {when: ['[lemma=いらっしゃる, ni=place[+wh], role=office, goal=access, -past]', '[lemma=いらっしゃる, with=[+今]]'], en: be, marks: {ni: at}, tense: present}
    - {when: '[lemma=いらっしゃる, ni=[+spoken], with=[+今]]', en: be, marks: {ni: at}, tense: present}
    - {when: '[ga=document]', en: arrive, drop: [ni]}
  遅い: [{when: '[aspect=become]', en: be late, compared: false}]
  多い: [{when: '[ga=[+spoken]]', say: 'there is a lot of {ga}', doubt: no sense for}]
  早い|速い: [{when: '[ga=[kind=verb]]', en: be quick}]
  急: [{when: '[ga=route]', en: be steep}]
  大変: [{when: '[kind=copula, +past, layers=[+confirm]]', say: I am sorry to hear that, drop: [ga, wa]}]
  苦手: [{en: be not good, subject: speaker, marks: {ga: with, wo: with}}]
  嫌い: [{en: dislike, subject: speaker, object: ga}]
  上手|得意:
    - {when: '[kind=copula, ga=[+spoken], role=caller]', en: be good, subject: speaker, marks: {ga: at}}
    - {when: '[kind=copula]', en: be good, marks: {wo: at}}
    - {say: well}
  心配です: [{en: be worried, subject: speaker, marks: {ga: about, wo: about}}]
  共同です: [{en: be shared}]
  人気です: [{en: be popular}]
  別です|別々です: [{en: be separate}]
  満室です|満席です|満員です: [{en: be full}]
  有料です: [{en: be chargeable}]
  留守です: [{en: be out}]
  未納です: [{en: be unpaid}]
  未定です: [{en: be undecided}]
  初めて:
    - {when: '[kind=copula]', say: it is the first time}
    - {when: '[mark=no]', say: first, place: front}
  休みです:
    - {when: 'entity[ga=agent]', en: be off}
    - {en: be closed}
  楽しみです: [{en: look forward, subject: speaker, marks: {wo: to}, object: it, tense: present}]
  一緒です: [{en: be together}]
  反対です: [{en: be against it}]
  残念: [{when: '[link=ga]', link: 'unfortunately,'}]
  前です: [{when: ['[quantity=period]', '[quantity=date]'], say: 'it was {quantity} ago'}]
  予定です: [{when: ['[of=time]', '[of=[+wh]]'], say: 'it is planned for {of}'}]
  だけです|ものです: [{when: '[clause=[+spoken]]', doubt: no sense for}]
  とおりです: [{when: '[modifier=[word=その]]', say: that is right, drop: [modifier]}]
  いくつです:
    - {when: ['[+prefixed, ga=[+spoken]]', '[ga=person[+spoken]]'], say: 'how old is {ga}', mood: question}
    - {when: ['[+prefixed, ga=[person=hearer]]'], say: how old are you, mood: question}
    - {when: ['[+prefixed]', '[+respectful]'], say: how old are they, mood: question}
  間に合わせる: [{en: get it done in time, object: ''}]
  同じ: [{when: '[kind=copula]', en: be the same}]
  ままです:
    - {when: '[of=[+spoken]]', say: 'it is still {of}'}
    - {when: '[modifier=[kind=adnominal]]', say: it is unchanged, drop: [modifier]}
  もちろん:
    - {when: '[kind=copula]', say: of course}
    - {place: front}
  これから: [{when: '[kind=copula]', say: I have yet to do it}]
  無効です: [{en: be invalid}]
  免除です: [{en: be exempt}]
  中心です: [{en: be the main focus}]
  負担です: [{when: '[of=[+spoken]]', en: pay, subject: of, object: ga, tense: present}]
  持ち込みです: [{en: bring, subject: I, object: ga, modal: should}]
  やり直しです: [{en: start again, subject: I, matrix: have, object: ''}]
  出張する|出張です|外出する|外出です: [{when: '[aspect=none, with=[+今]]', en: be away, tense: present}]
  つもりです: [{when: '[of=[+spoken]]', en: plan, subject: speaker, marks: {of: 'on'}, tense: progressive}]
  それです: [{when: '[limit=only]', say: that is all}]
  少ない: [{when: ['[ga=count]', '[ga=quantity]'], en: be small}]
  合う:
    - {when: '[aspect=ongoing, ni=none]', en: be correct, tense: present}
    - {when: '[aspect=ongoing, ni=[-spoken]]', en: be correct, tense: present, drop: [ni]}
  急ぎです: [{en: be urgent}]
  別売りです: [{en: be sold separately}]
  先着順です: [{en: be allotted in order of application}]
  自由です|自由: [{when: '[kind=copula, ga=event[+spoken]]', en: be unrestricted}]
  お開きです: [{en: end, subject: it}]
  心配する: [{when: '[+prefixed, layers=[+confirm]]', say: you must be worried, drop: [ga, wo, wa]}]
  考えです: [{when: '[wo=[+spoken]]', en: have _ in mind, subject: you, object: wo}]
  ことです: [{when: '[modifier=[kind=adnominal, -wh], clause=none]', say: I see, drop: [modifier], mood: statement}]
  前後です: [{when: '[quantity=[+number]]', say: 'it is about {quantity}'}]
  厳しい: [{when: '[ga=[-spoken]]', en: be difficult}]
  勘違いする: [{en: misunderstand, object: ''}]
  対象です: [{en: be eligible}]

  # Verbs whose English depends on their arguments
  分かる:
    - {when: '[as=clause, +negative, head=[kind=noun], ga=[-spoken]]', en: be unclear, negative: false, object: '', tense: present, subject: ga}
    - {when: '[+asking, quantity=time, -respectful]', en: know, tense: future}
    - {when: '[ni=person[+spoken]]', en: understand, subject: ni, modal: can, tense: present}
    - {when: ['[wo=language]', '[wo=[word=意味]]', '[wo=[word=内容]]'], en: understand, tense: present}
    - {when: '[+past, +alone]', say: I understand}
    - {when: '[+respectful]', en: know, subject: you, object: wo}
    - {en: know, tense: present}
  教える|聞かせる|伝える:
    - {when: '[with=[+よろしく]]', en: give my regards, marks: {ni: to}, object: ''}
    - {en: tell, marks: {ni: ''}}
  知らせる: [{when: '[wo=[+spoken]]', en: let _ know, marks: {ni: ''}}, {en: let _ know, marks: {ni: ''}, object: ''}]
  聞く:
    - {when: '[wo=[word=無理]]', en: oblige, subject: you, object: me, drop: [wo, ni]}
    - {when: '[lemma=伺う, wo=[word=話]]', en: talk, drop: [wo], object: '', marks: {ni: to}}
    - {when: '[clause=[+spoken, link=to], aspect=ongoing]', en: hear, drop: [ni], tense: present}
    - {when: ['[lemma=伺う, ni=gathering]', '[lemma=伺う, +potential, +negative, wo=[-spoken]]'], en: come, object: '', marks: {ni: to}}
    - {when: '[wo=gathering[+spoken]]', en: listen, marks: {wo: to}, drop: [ni]}
    - {when: '[lemma=伺う, wo=[+spoken, +prefixed], layers=[+permit]]', en: have, drop: [ni]}
    - {when: ['[aspect=ongoing, +negative]'], en: hear, drop: [ni], tense: perfect}
    - {when: ['[ni=person[+spoken]]', '[aspect=try]', '[layers=[+permit], role=office]', '[+humble, -past, aspect=none, lemma=聞く]'], en: ask, marks: {ni: ''}}
    - {when: ['[lemma=伺う, aspect=ongoing]', '[lemma=伺う, clause=[+spoken]]'], en: hear, tense: perfect, drop: [ni]}
    - {when: ['[lemma=伺う, ni=place]', '[lemma=伺う, de=vehicle]', '[lemma=伺う, ni=time[+spoken]]', '[lemma=伺う, e=[+spoken]]', '[lemma=伺う, +root, wo=[-spoken], layers=[], mood=statement, outer=none, answers=ask-if]', '[lemma=伺う, adverb=time]', '[lemma=伺う, linked=[word=持つ]]'], en: come, object: '', marks: {ni: to}}
    - {when: '[lemma=伺う, wo=information[+spoken], mood=question]', en: have, drop: [ni], modal: may, subject: I}
    - {when: ['[lemma=伺う]', '[layers=[+desire], wo=information]', '[layers=[+desire], nitsuite=[+spoken]]', '[layers=[+desire], de=[+spoken]]'], en: ask, marks: {ni: '', wo: about}}
    - {when: '[clause=[+spoken], mood=statement, layers=[+past]]', en: hear, drop: [ni]}
    - {when: ['[wo=gathering]', '[wo=performance]'], en: listen, marks: {wo: to}}
  もらう:
    - {when: '[role=office, wo=[word=入金]]', en: receive, drop: [ni]}
    - {when: '[layers=[+desire], ni=[-spoken]]', en: have, drop: [ni]}
    - {when: '[role=office, +negative, wo=[-spoken]]', say: there is no charge, drop: [ni]}
    - {when: '[wo=[word=電話], mood=question]', en: call, subject: you, object: me, modal: could, drop: [wo, ni], negative: false}
    - {when: '[mood=question, +asking, -past]', en: get, drop: [ni], modal: can, subject: I, negative: false}
    - {when: '[role=office, wo=[word=それ]]', en: charge, marks: {wo: for}, drop: [ni], tense: present}
    - {when: '[with=[+そうして]]', en: do so, subject: you, object: '', drop: [そうして, ni]}
    - {when: ['[wo=[word=時間], link=te]', '[wo=[word=時間], ending=verb-continuative]'], en: give, subject: you, object: me your time, drop: [wo, ni]}
    - {when: '[wo=[word=電話]]', en: get, marks: {ni: from}}
    - {when: '[mood=question, -past, wo=information]', en: have, drop: [ni], modal: may, subject: I, negative: false}
    - {when: '[mood=question, -past]', en: have, drop: [ni], modal: could, subject: I, negative: false}
    - {when: ['[wo=money, role=office, with=[+まだ]]', '[wo=money, role=office, with=[+確かに]]', '[wo=money, role=office, aspect=ongoing, layers=[+confirm]]'], en: receive, drop: [ni], tense: perfect}
    - {when: '[wo=money, role=office]', en: charge, drop: [ni], tense: present}
  くれる: [{when: '[mood=request]', en: give, marks: {ni: ''}}]
  取る:
    - {when: ['[wo=[word=そこ]]', '[quantity=[unit=nights]]'], en: book, marks: {ni: for}}
    - {when: '[aspect=result, quantity=period]', en: allow, subject: we, object: quantity, passive: false, tense: present}
    - {when: '[voice=passive, ga=money]', en: charge}
    - {when: '[wo=[word=写真]]', en: take}
    - {when: ['[wo=[word=休み]]', '[wo=period]'], en: take}
    - {when: ['[wo=vehicle]', '[wo=[word=便]]'], en: book, marks: {ni: for}}
    - {when: '[link=purpose]', en: collect}
    - {when: '[aspect=ahead, wo=document]', en: keep}
    - {when: ['[wo=[word=ビザ]]', '[wo=certificate]', '[wo=[word=許可]]', '[wo=[word=データ]]'], en: get}
    - {when: '[wo=[word=手間]]', say: I am sorry for the trouble, drop: [wo, ni]}
    - {when: ['[wo=lodging]', '[wo=room]', '[wo=ticket]', '[wo=furniture]', '[wo=[word=席]]'], en: book, marks: {ni: for}}
    - {when: ['[wo=[word=予約]]', '[wo=[word=コピー]]'], en: make}
    - {when: '[wo=[word=連絡]]', en: get in touch, drop: [wo], object: '', marks: {ni: with}}
  押さえる: [{en: reserve}]
  出る:
    - {when: '[kara=position[+spoken]]', en: leave, object: ''}
    - {when: ['[ni=time[+spoken], ga=[-spoken]]', '[ni=time[+spoken], ga=person]'], en: leave, object: ''}
    - {when: ['[ga=vehicle, aspect=ongoing]', '[aspect=ongoing, goal=access, ga=[-spoken]]'], en: run, tense: present}
    - {when: '[to=[+spoken], aspect=ongoing]', en: say, subject: it, marks: {to: '', ni: 'on'}, tense: present}
    - {when: ['[ga=[word=結果]]', '[ga=[word=通知]]', '[ga=publication]'], en: come out}
    - {when: ['[ga=trouble]', '[ga=[word=エラー]]'], en: get, subject: speaker, object: ga, tense: present}
    - {when: '[ga=money]', en: be paid}
    - {when: ['[ga=certificate]', '[ga=[word=許可]]'], en: be issued}
    - {when: ['[ni=media]', '[ni=[word=テレビ]]'], en: appear, marks: {ni: 'on'}, tense: present}
    - {when: ['[ni=gathering]', '[ni=event]'], en: attend, marks: {ni: ''}, object: ''}
    - {when: ['[ga=vehicle]', '[wo=place]', '[kara=place]'], en: leave, marks: {wo: ''}}
    - {when: '[ni=[word=電話]]', en: answer, marks: {ni: ''}}
    - {when: ['[ga=food]', '[ga=meal]'], en: be served}
    - {when: '[ga=symptom]', en: have, subject: I, object: ga}
    - {doubt: no sense for}
  出す:
    - {when: '[de=room[+spoken], layers=[+request]]', en: hand in, drop: [ni]}
    - {when: ['[wo=[word=掲示]]'], en: put up, drop: [ni]}
    - {when: '[ni=organization[+spoken], role=caller]', en: submit, marks: {ni: to}}
    - {when: ['[wo=dish]', '[wo=meal]'], en: serve, drop: [ni]}
    - {when: '[wo=[word=通知]]', en: send}
    
    - {when: '[wo=vehicle]', en: run, drop: [ni], tense: present}
    - {when: '[wo=[word=薬]]', en: prescribe, marks: {ni: for}}
    - {when: ['[wo=message]', '[de=service]', '[de=[word=便]]'], en: send}
    - {when: '[wo=certificate]', en: issue}
    - {when: '[wo=food]', en: serve}
    - {when: ['[wo=publication]', '[wo=form]', '[wo=document, role=caller]'], en: submit, drop: [ni]}
    - {when: '[wo=money]', en: pay}
  入る:
    - {when: '[quantity=money, aspect=ongoing]', en: come in, subject: quantity, tense: perfect}
    - {when: '[aspect=ongoing, +alone, goal=pay]', en: come in, tense: perfect, drop: [ni]}
    - {when: ['[ni=room[+spoken], aspect=none]', '[wo=place[+spoken]]'], en: enter, marks: {ni: '', wo: ''}}
    - {when: ['[ga=money[+spoken], aspect=ongoing, de=name]', '[quantity=money, aspect=ongoing, ni=[-spoken]]'], en: come in, tense: perfect, drop: [ni], subject: quantity}
    
    - {when: '[kara=place[+spoken], ni=[-spoken]]', en: enter, marks: {kara: by}, drop: [ni]}
    - {when: '[ni=[word=手]]', en: get, modal: can, subject: speaker, object: ga, drop: [ni], tense: present}
    - {when: ['[ni=[word=風呂]]', '[ni=[word=温泉]]'], en: bathe, marks: {ni: in}}
    - {when: '[ga=[word=予定]]', en: come up, tense: perfect}
    - {when: ['[ni=school]'], en: enter, marks: {ni: ''}}
    - {when: ['[aspect=ongoing, ni=organization]'], en: belong, marks: {ni: to}, tense: present}
    - {when: '[ni=organization]', en: join, marks: {ni: ''}}
    - {when: '[aspect=ongoing]', en: be included, marks: {ni: in}, tense: present}
    - {when: '[ga=work]', en: come up, tense: perfect}
    - {when: '[ni=[-spoken]]', en: get in, drop: [ni]}
    - {when: ['[ni=place]', '[kara=place]']}
    - {doubt: no sense for}
  入れる:
    - {when: '[ni=identifier]', en: pay, marks: {ni: into}}
    - {when: '[ni=device]', en: enter, marks: {ni: in}}
    - {when: ['[wo=[-spoken], mood=question, role=caller, outer=none]', '[wo=[-spoken], ni=place, +negative]'], en: get in, modal: can, object: '', marks: {ni: to}, tense: present}
    - {when: '[wo=[word=電源]]', en: turn on}
    - {when: '[ni=container]', en: put, marks: {ni: in}}
    - {when: '[wo=[word=連絡]]', en: get in touch, drop: [wo], object: '', marks: {ni: with}}
    - {when: '[link=te, head=[kind=copula]]', say: 'including {wo}', link: '{}', place: end}
    - {when: '[wo=person]', en: put down, marks: {ni: for}}
    - {when: '[wo=[word=予約]]', en: make}
    - {when: '[wo=drink]', en: make}
    - {when: '[ni=[-spoken]]', en: include, drop: [ni]}
  書く:
    - {when: '[aspect=result, to=[+spoken]]', en: say, subject: it, object: '', marks: {to: ''}, passive: false, tense: present}
    - {when: '[to=[+spoken]]', marks: {to: '', ni: 'on'}, object: ''}
    - {when: '[aspect=result, ni=[+spoken]]', en: give, passive: true, tense: present, marks: {ni: in}}
    - {when: '[wo=form]', en: fill in}
    - {when: '[aspect=result]', en: write, passive: true, tense: present}
  持つ:
    - {when: '[wo=[word=余裕]]', link: with time to spare, place: end}
    - {when: '[with=[+まま], layers=[+request]]', en: keep, drop: [まま]}
    - {when: ['[aspect=hither]', '[aspect=away]', '[layers=[+request]]', '[+humble, aspect=none]', '[layers=[+receive-favour]]', '[layers=[+grant-favour]]'], en: bring}
    - {when: '[wo=money]', en: pay}
    - {when: '[link=te, -root]', en: bring}
  帰る|戻る:
    - {when: '[aspect=hither, ga=person]', en: come back, drop: [ni]}
    - {when: '[aspect=hither, ga=message]', en: bounce, drop: [ni]}
    - {when: '[ni=[word=話]]', en: go back, marks: {ni: to}}
    - {when: '[ga=[word=話]]', say: to go back a little, drop: [ga], link: '{},'}
    - {when: ['[wo=money]', '[wa=money]', '[with=[+全額]]'], en: be refunded, subject: wa}
    - {when: '[ni=[-spoken], e=none]', drop: [ni]}
    - {when: '[ga=money]', en: be refunded}
  返す:
    - {when: '[role=office, +humble, wo=[-spoken], goal=cancel]', en: refund, object: it, drop: [ni]}
    - {when: '[wo=money]', en: refund}
  かける:
    - {when: '[wo=[word=世話]]', say: I am sorry for the trouble, drop: [wo, ni]}
    - {when: '[wo=[word=鍵]]', en: lock up, drop: [wo], object: ''}
    - {when: '[wo=[word=声]]', en: speak, drop: [wo], object: '', marks: {ni: to}}
    - {when: ['[wo=[word=時間]]', '[wo=money]'], en: spend}
    - {when: ['[ni=phone-number]', '[wo=[-spoken], ni=agent]'], en: call, marks: {ni: ''}, object: ''}
    - {when: '[ni=furniture]', en: sit, marks: {ni: 'on'}, object: ''}
    - {when: ['[wo=[word=迷惑]]', '[wo=[word=手数]]', '[wo=[word=面倒]]', '[wo=[word=心配]]'], say: I am sorry for the trouble, drop: [wo, ni]}
    - {when: '[wo=[word=電話]]', en: call, marks: {ni: ''}, drop: [wo], object: ''}
    - {doubt: no sense for}
  つける:
    - {when: '[wo=[word=気], +respectful]', say: please take care on your way, drop: [wo, ni]}
    - {when: ['[wo=[word=副題]]', '[wo=meal]', '[wo=name]'], en: add}
    - {when: '[wo=[word=気], link=te, -root]', link: safely, place: end}
    - {when: '[wo=[word=気]]', en: take care, drop: [wo, ni], object: ''}
    - {when: '[wo=device]', en: turn on}
    - {doubt: no sense for}
  つく|付く:
    - {when: '[ga=[word=都合]]', en: make it, modal: can, subject: speaker, drop: [ga], tense: present}
    - {when: '[ga=[word=気]]', en: notice, subject: speaker, drop: [ga], marks: {ni: ''}}
    - {when: '[ga=[word=連絡]]', en: get in touch, modal: can, subject: speaker, drop: [ga], marks: {ni: with}}
    - {when: '[aspect=ongoing]', en: be included, tense: present}
    - {doubt: no sense for}
  止める:
    - {when: ['[voice=passive]', '[ni=person[+spoken]]'], doubt: no sense for}
    - {when: ['[wo=vehicle]', '[+potential]'], en: park}
  届く:
    - {when: ['[ni=[word=手元]]'], en: reach you, drop: [手元]}
    - {when: '[ni=[word=そちら]]', en: reach, marks: {ni: ''}}
    - {when: '[ni=[-spoken]]', en: arrive, drop: [ni]}
    - {when: '[ni=agent]', en: reach, marks: {ni: ''}}
  待つ:
    - {when: '[layers=[+request]]', en: wait, object: ''}
    - {when: ['[aspect=ongoing, +humble, wo=[-spoken], de=place]', '[aspect=ongoing, +humble, wo=[-spoken], adverb=time]', '[aspect=ongoing, +humble, wo=[-spoken], ni=time]'], en: look forward to seeing you, object: '', tense: present}
    - {when: '[aspect=ongoing, +humble, wo=[-spoken]]', en: look forward to hearing from you, object: '', tense: present}
    - {when: '[aspect=ongoing, +humble]', en: look forward, marks: {wo: to}, object: wo, tense: present}
  受ける:
    - {when: '[lemma=承る, aspect=ongoing, de=[word=電話]]', en: accept, drop: [ni], tense: present}
    - {when: '[lemma=承る, +alone, aspect=ongoing]', say: we can do that}
    - {when: ['[wo=gathering]', '[wo=[word=講習]]'], en: take}
    - {when: ['[wo=[word=検査]]', '[wo=[word=手術]]', '[wo=[word=診察]]', '[wo=[word=治療]]'], en: have, drop: [ni]}
    - {when: '[+humble, role=office]', en: accept, drop: [ni]}
    - {when: ['[wo=[word=試験]]', '[wo=lesson]'], en: take}
  受け付ける:
    - {when: ['[aspect=ongoing, adverb=[word=昨日]]', '[aspect=ongoing, adverb=[word=先日]]', '[aspect=ongoing, wo=[+prefixed]]'], en: receive, tense: past}
    - {when: '[aspect=ongoing, wo=[-spoken]]', en: accept, object: them, tense: progressive}
    - {when: '[aspect=ongoing, wo=procedure[+prefixed]]', en: receive, tense: perfect}
    - {when: '[aspect=ongoing]', en: accept, tense: progressive}
  引く:
    - {when: '[wo=symptom]', en: catch}
    - {when: '[wo=money]', en: deduct}
    - {doubt: no sense for}
  過ぎる:
    - {when: '[wo=measure]', en: be over, marks: {wo: ''}, tense: present}
    - {when: '[wo=time]', en: be past, subject: it, object: '', marks: {wo: ''}, tense: present}
  載る: [{en: be given, marks: {ni: in}, tense: present}]
  空く: [{en: be available, tense: present}]
  決まる: [{when: '[aspect=ongoing]', en: be decided, tense: perfect}]
  勤める|働く: [{en: work, marks: {ni: for}, tense: present}]
  申し込む: [{when: '[ni=agent]', en: apply, marks: {wo: for}, drop: [ni]}]
  思う:
    - {when: '[clause=[+spoken]]', en: think, object: '', tense: present}
    - {when: '[to=[+spoken]]', say: 'I think it is {to}'}
  見る: [{when: ['[wo=document]', '[+humble]'], en: look, marks: {wo: at}, object: wo}]
  電話する|連絡する: [{when: '[+past, ga=[person=speaker], layers=[+explain], word=電話]', en: call, marks: {ni: ''}, tense: progressive}]
  案内する:
    - {when: ['[wo=place]', '[wo=thing]'], en: show you round, marks: {wo: ''}}
    - {when: ['[e=place]', '[ni=place]'], en: take, object: you, marks: {ni: to}}
    - {when: ['[wo=information]', '[wo=abstract]', '[wo=none]'], en: inform, marks: {ni: '', wo: of}}
  用意する:
    - {when: '[aspect=result]', en: provide, passive: true, tense: present, marks: {ni: in}}
    - {when: '[role=office, ni=place]', en: have _ ready, marks: {ni: at}}
    - {when: '[aspect=ongoing]', en: have, tense: present}
    - {when: '[role=office]', en: provide, drop: [ni]}
  遠慮する: [{en: refrain, marks: {wo: from}}]
  希望する|希望です: [{when: '[ga=[-spoken]]', en: like, modal: would, object: wo, tense: present}]
  発表する: [{when: '[wo=[-spoken]]', en: give a presentation, object: ''}]
  者です: [{when: '[modifier=[+named]]', say: 'it is {modifier}'}, {when: '[clause=[+spoken]]', say: '{clause}'}]
  用件です: [{when: '[+asking]', say: how can I help you, drop: [modifier], mood: question}]
  考える:
    - {when: '[clause=[+spoken]]', en: think, object: '', tense: present}
    - {when: '[wo=[+spoken]]', en: think, marks: {wo: about}, object: wo}
    - {en: think, marks: {wo: about}, object: it}
  忘れる: [{when: '[aspect=ongoing]', en: forget, tense: perfect}]
  どう|いかが:
    - {when: '[kind=copula, ga=[+spoken]]', say: 'how about {ga}', mood: question}
    - {when: '[kind=copula, wa=[+spoken]]', say: 'how about {wa}', mood: question}
    - {when: '[kind=copula]', say: how about that, mood: question}
    - {when: ['[head=[word=する]]', '[head=[word=なる]]'], say: what}
  着く: [{when: '[ni=[-spoken]]', drop: [ni]}]
  開く:
    - {when: '[aspect=ongoing, voice=active, de=none, wo=[-spoken]]', en: be open, object: '', tense: present}
    - {when: ['[ga=place[+spoken], wo=[-spoken]]', '[ni=clock-time, wo=[-spoken], voice=active]'], en: open, object: '', tense: present, subject: ga}
    - {when: '[aspect=ongoing, voice=active, made=[+spoken]]', en: be open, subject: it, object: '', tense: present}
    - {when: ['[wo=gathering]', '[wo=[-spoken], de=place]', '[wo=[-spoken], ni=time]', '[voice=passive]'], en: hold}
  行う: [{when: '[wo=procedure]', en: carry out}]
  消す:
    - {when: '[wo=media]', en: delete}
    - {when: ['[wo=information]', '[wo=document]', '[wo=procedure]', '[wo=quantity]'], en: delete}
  外す:
    - {when: '[wo=[word=席]]', en: be away, drop: [wo], object: '', tense: present}
    - {en: remove}
  頼む:
    - {when: ['[wo=food]', '[wo=meal]', '[wo=goods]'], en: order, drop: [ni]}
    - {when: ['[wo=lodging]', '[wo=room]'], en: ask, marks: {wo: for}, drop: [ni]}
    - {when: '[+alone, +root, -past]', say: please}
    - {when: '[ni=[+spoken]]', en: ask, marks: {ni: '', wo: for}}
  見つかる|見当たる:
    - {when: ['[+past, -negative]', '[link=te, -negative]', '[link=tara, -negative]'], en: find, subject: speaker, object: ga, marks: {ni: in}}
    - {en: find, modal: can, subject: speaker, object: ga, tense: present}
  通じる:
    - {when: '[ga=[-spoken]]', en: be understood, subject: it}
    - {when: '[ga=language]', en: be understood, tense: present}
  過ごす: [{when: '[wo=[-spoken]]', en: spend your time, object: ''}]
  迷う:
    - {when: '[ni=route]', en: get lost, drop: [道]}
    - {when: ['[de=place]', '[ni=place]'], en: get lost}
  間違える:
    - {when: '[link=te, -root, +alone]', link: by mistake, place: end}
    - {when: '[wo=[-spoken]]', en: make a mistake, object: ''}
    - {en: get _ wrong, marks: {ni: ''}}
  並ぶ:
    - {when: '[ga=[-spoken], role=office, -respectful]', say: there will be a queue}
    - {en: queue, marks: {ni: in}}
  通す:
    - {when: '[link=te, -root, wo=[+spoken]]', say: 'through {wo}', link: '{}', place: end}
    - {doubt: no sense for}
  合わせる:
    - {when: '[link=te, -root, +alone, head=action]', link: as well, place: end}
    - {when: '[link=te, -root, to=[+spoken]]', say: 'together with {to}', link: '{}', place: end}
  続ける: [{when: '[link=te, -root, wo=[-spoken]]', link: in a row, place: end}]
  限る: [{when: '[ni=[+spoken]]', en: be limited, subject: it, object: '', marks: {ni: to}, tense: present}]
  問う: [{when: '[+negative]', en: matter, subject: wo, tense: present}]
  置く:
    - {when: '[aspect=result]', en: provide, passive: true, tense: present, marks: {ni: in}}
    - {when: '[wo=vehicle]', en: park}
    - {when: '[aspect=hither]', en: leave}
  残る: [{en: be left, tense: present}]
  済む: [{when: '[de=[+spoken]]', en: be enough, subject: de, tense: present}]
  済ませる: [{en: complete}]
  足りる:
    - {when: '[+negative, quantity=[+spoken]]', en: be short, negative: false, marks: {quantity: by}, tense: present}
    - {en: be enough, tense: present}
  困る: [{en: be in trouble, tense: present}]
  痛める: [{en: hurt, tense: past}]
  下りる|降りる: [{when: ['[ga=[word=ビザ]]', '[ga=[word=許可]]'], en: be granted, object: ''}]
  安心する:
    - {when: '[mood=request]', en: rest assured}
    - {en: be relieved}
  予定する:
    - {when: '[wo=time]', en: be planned, subject: it, marks: {wo: for}, object: wo, tense: present}
    - {when: '[aspect=ongoing]', en: plan, tense: progressive}
  相談する:
    - {when: ['[de=[word=こと]]', '[de=[word=件]]', '[nitsuite=[+spoken]]'], en: talk, object: '', marks: {ni: to, to: with}}
    - {en: talk, marks: {wo: about, ni: to, to: with}}
  感謝する: [{en: be grateful, marks: {wo: for, ni: to}, tense: present}]
  欠席する: [{en: miss, marks: {wo: '', ni: ''}, object: wo}]
  故障する: [{when: '[aspect=ongoing]', en: be out of order, tense: present}]
  たつ|経つ|発つ: [{when: ['[quantity=period]', '[ga=period]'], en: pass, subject: quantity}]
  見送る: [{when: ['[wo=event]', '[wo=[-spoken], with=[+今回]]'], en: pass, marks: {wo: 'on'}}]
  戻す: [{when: '[wo=money]', en: refund}]
  崩す: [{when: '[wo=[word=体調]]', en: fall ill, drop: [wo], object: ''}]
  慣れる:
    - {when: '[ni=[+spoken]]', en: be used, marks: {ni: to}, tense: present}
    - {en: be used to it, tense: present, drop: [ni]}
  覚える:
    - {when: '[aspect=ongoing]', en: remember, tense: present}
    - {when: '[aspect=ahead]', en: keep _ in mind, tense: future}
  差し上げる|あげる:
    - {when: '[wo=[word=電話]]', en: call, drop: [wo], object: '', marks: {ni: ''}}
    - {when: ['[wo=message]', '[wo=[word=連絡]]'], en: send}
  なくなる:
    - {when: '[ga=gathering]', en: be cancelled}
    - {when: '[ga=vehicle]', en: be cancelled}
  回す|流す|当たる|当てる|立てる|掛かる|付ける|落とす: [{doubt: no sense for}]
  行く: [{when: ['[layers=[+experience]]', '[layers=[+no-experience]]'], en: be, marks: {ni: to, e: to}}]
  食べる: [{when: '[wo=drink]', en: drink}]
  知る: [{when: '[de=[+spoken]]', en: learn, marks: {wo: about, de: from}}]
  送る: [{when: '[layers=[+grant-favour], wo=person, ni=[-spoken], ga=person[+spoken]]', en: drive, drop: [ni]}]
  休む:
    - {when: ['[+respectful, de=room]', '[+respectful, de=furniture]', '[+respectful, goal=hotel]'], en: sleep, object: ''}
    - {when: '[+potential]', en: take time off, object: ''}
  扱う:
    - {when: '[wo=method]', en: accept, tense: present}
    - {when: '[wo=subject]', en: cover, subject: it, tense: present}
  分ける: [{when: '[de=money]', en: sell, drop: [ni], tense: present}]
  進む: [{when: '[wo=route[+spoken]]', en: go, marks: {wo: along}}]
  曲がる: [{when: '[ni=position]', en: turn, marks: {wo: at, ni: to}}]
  載せる:
    - {when: '[ni=media]', en: put, marks: {ni: 'on'}}
    - {en: include, marks: {ni: in}}
  打つ: [{when: ['[wo=information]', '[wo=address]'], en: type}]
  抜ける: [{when: '[de=[word=途中]]', en: leave, object: ''}]
  減らす: [{marks: {ni: to}}]
  変更する|変える|移す: [{when: '[ni=[+spoken]]', marks: {ni: to}}]
  募集する: [{when: '[aspect=ongoing]', en: accept, marks: {wo: ''}, tense: progressive}]
  歓迎する: [{when: '[wa=[focus=demo]]', en: be welcome, subject: wa, object: '', tense: present}]
  入会する: [{when: '[ni=[-spoken]]', drop: [ni]}]
  喜ぶ: [{when: '[-past]', tense: future}]
  乗り遅れる: [{when: '[ni=[-spoken]]', en: miss, object: it, drop: [ni]}]
  預ける: [{when: '[wo=person]', en: leave, tail: ' in childcare'}]
  通る: [{when: ['[ga=method]', '[ga=artifact]'], en: go through, object: ''}]
  断る: [{when: ['[wo=lodging]', '[wo=procedure]'], en: cancel, drop: [ni]}]
  寄る: [{when: '[ni=time]', en: stop by}]
  立つ|止まる: [{when: '[aspect=ongoing, ga=vehicle]', en: stop, tense: perfect}]
  表示する|印刷する: [{when: '[to=[+spoken], aspect=ongoing]', en: say, subject: it, object: '', passive: false, marks: {to: '', ni: 'on'}, tense: present}]
  おいで: [{when: '[with=[+今]]', en: be, marks: {ni: at}, tense: present}]
  増やす: [{when: '[quantity=count]', en: add}, {marks: {ni: to}}]
  切り替える|変換する|減る|下がる: [{marks: {ni: to}}]
  決める: [{when: '[ni=[+spoken]]', en: decide, marks: {ni: 'on'}, object: ''}]
  言い出す: [{en: say, drop: [ni]}]
  収まる: [{en: fit, marks: {ni: within}}]
  控える: [{when: ['[wo=food]', '[wo=action]', '[wo=activity]'], en: avoid}]
  差す: [{when: '[wo=[word=傘]]', en: hold}]
  着ける: [{when: '[ni=place]', en: pull up, object: '', marks: {ni: at}}]
  つながる: [{when: '[ni=place]', en: lead, marks: {ni: to}, tense: present}]
  申し出る: [{en: speak, object: '', marks: {ni: to}}]
  固まる: [{when: '[ga=[word=画面]]', en: freeze}]
  達する: [{when: '[aspect=ongoing]', tense: perfect}]
  嫌がる: [{en: dislike, tense: present}]

  # Verbs in て that work as adverbs and prepositions
  歩く:
    - {when: '[link=temo]', link: on foot, place: end}
    - {when: '[link=te, -root]', link: on foot, place: end}
    - {when: '[wo=[-spoken]]', object: ''}
  急ぐ: [{when: '[link=te, -root]', link: quickly, place: end}]
  含める: [{when: '[link=te, -root]', say: 'including {wo}', link: '{}', place: end}]
  まとめる:
    
    - {when: '[link=te, -root, wo=[-spoken]]', link: all together, place: end}

  # Nouns that work as prepositions and conjunctions
  前:
    - {when: '[quantity=[+number], of=[+spoken], mark=madeni]', say: '{quantity} before {of}'}
    - {when: '[quantity=[+number], of=[+spoken]]', say: '{quantity} before {of}', place: end}
    - {when: '[quantity=[+number], mark=madeni]', say: '{quantity} before'}
    - {when: '[quantity=[+number], head=[layers=[+past]]]', say: '{quantity} ago', place: end}
    - {when: '[quantity=[+number]]', say: '{quantity} before', place: end}
    - {when: '[of=route]', relation: in front of}
    - {when: '[mark=no, of=none, head=route]', say: nearest, place: front}
    - {when: '[mark=no, of=none, head=position]', say: front, place: front}
    - {when: '[mark=ni, of=none, +alone]', say: before, place: end}
    - {when: '[of=place]', relation: in front of}
    - {when: '[of=[+spoken]]', relation: before}
    - {when: '[pos=noun, mark=no, -number]', say: previous, place: front}
    - {link: 'before {ing}', say: before, place: end}
  後|あと|のち|うえ:
    - {when: '[quantity=[+number], kind=noun]', say: '{quantity} later', place: end}
    - {when: '[mark=no, +alone]', say: later, place: front}
    - {when: '[modifier=[word=この]]', say: after this, place: end, drop: [modifier]}
    - {when: '[modifier=[word=その]]', say: after that, place: end, drop: [modifier]}
    - {when: "[kind=conjunction]"}
    - {relation: after, link: 'after {}', say: later, place: end}
  隣|横|脇:
    - {when: '[mark=ni, +alone]', say: next door, place: end}
    - {when: '[mark=no, of=none, +alone]', say: neighbouring, place: front}
    - {relation: next to}
  近く|そば|付近|周辺: [{relation: near, say: nearby, place: end}]
  向かい:
    - {when: '[mark=no, +alone]', say: opposite, place: front}
    - {relation: opposite}
  中:
    - {when: '[modifier=[word=その]]', say: in it, place: end, drop: [modifier]}
    - {when: '[of=[+spoken]]', relation: in}
  間: [{relation: during, link: 'while {}', place: end}]
  上:
    - {when: '[of=event]', relation: after}
    - {when: '[of=thing]', relation: 'on'}
  下:
    - {when: '[mark=no, head=name]', say: first, place: front}
    - {when: '[of=thing]', relation: under}
  裏|後ろ:
    - {when: '[mark=no, +alone]', say: back, place: front}
    - {relation: behind}
  代わり:
    - {when: '[mark=no, +alone]', say: substitute, place: front}
    - {relation: instead of, say: instead, place: end}
  代理: [{when: '[mark=de]', relation: on behalf of}]
  ため: [{when: '[clause=[layers=[+past]]]', link: 'because {}', place: end}, {relation: for, link: 'in order {to}', place: end}]
  おかげ: [{relation: thanks to}]
  せい|都合: [{when: '[mark=de]', relation: because of, link: 'because {}', place: end}]
  とき|際|時:
    - {when: '[of=[word=帰り]]', say: when you leave, place: end, drop: [of]}
    
    - {relation: at the time of, link: 'when {}', place: end}
  場合: [{when: '[modifier=[kind=adnominal]]', say: in that case, place: front}, {relation: in the case of, link: 'if {}', place: front}]
  まま:
    - {when: '[of=[+spoken]]', relation: leaving it as}
    - {when: '[clause=[+spoken]]', link: 'while {}', place: end}
    - {say: as it is, place: end, drop: [modifier]}
  とおり: [{relation: according to, link: 'as {}', place: end}]
  こと:
    - {when: '[modifier=[mark=toiu, pos=verbal-noun]]', en: matter, doubt: no sense for}
    - {when: '[clause=[word=する]]', say: anything to do, drop: [clause]}
    - {when: ['[head=[word=ある]]', '[head=[word=ない]]'], en: something, article: none}
    - {link: '{ing}'}
  ほう:
    - {when: ['[of=[word=後]]', '[of=[word=あと]]'], say: the later one, drop: [of]}
    - {when: '[of=[word=前], mark=ni]', say: the front, drop: [of]}
    - {when: '[clause=[kind=verb]]', link: '{ing}'}
    - {article: the}
  方:
    - {when: '[modifier=[kind=adnominal], mark=no]', en: person}
    - {when: '[modifier=[+spoken]]', en: person}
    - {when: ['[of=[word=代わり]]', '[of=[word=代理]]'], say: the substitute, drop: [of]}
    - {when: ['[of=work]', '[of=action]'], en: person, article: the}
    - {when: '[clause=[+spoken], kind=copula]', en: person, article: the}
    - {when: ['[of=organization, kind=copula]', '[of=organization, mark=to]', '[of=organization, focus=wa]'], say: 'someone from {of}'}
    - {when: '[of=person]', relation: ''}
    - {when: '[clause=[+spoken]]', en: person, plural: true, article: none}
  ところ|とこ:
    - {when: '[of=place]', relation: ''}
    - {when: '[of=person]', relation: to}
    - {when: ['[mark=none, focus=none]', '[mark=wo]'], doubt: no sense for}
  もの:
    - {when: '[clause=[+spoken], head=existing]', en: anything, article: none}
    - {when: '[of=[+spoken]]', doubt: no sense for}
  わけ: [{doubt: no sense for}]
  分:
    - {when: '[of=person]', en: share}
    - {doubt: no sense for}
  者: [{when: ['[of=[word=係]]', '[of=[word=担当]]'], say: a member of staff, drop: [of]}]
  時点: [{when: '[clause=[+spoken]]', link: 'when {}', place: end}]

  # Pronouns and nouns of time
  こちら:
    - {when: '[mark=no]', say: we}
    - {when: ['[mark=de]', '[mark=kara]', '[mark=ni]', '[mark=e]', '[mark=made]'], say: we}
    - {when: '[role=office, head=[kind=verb], as=ga]', say: we}
  そちら:
    - {when: '[mark=de, head=value-judgement]', say: that one}
    - {when: ['[mark=ni, head=altering]', '[mark=e, head=altering]', '[mark=e, head=[word=移す]]'], say: that one}
    - {when: ['[mark=de]', '[mark=kara]', '[mark=ni]', '[mark=e]', '[mark=no]'], say: you}
  どちら:
    - {when: ['[mark=ni, head=[word=する]]', '[mark=ni, head=[word=なさる]]', '[mark=ni, head=[word=いたす]]', '[mark=de, head=value-judgement]'], en: which}
    - {when: '[ga=[word=勤務先]]', en: where}
    - {when: '[kind=copula, ga=[-spoken], +respectful, role=office]', say: who is calling, mood: question}
    - {when: ['[ga=place]', '[ga=school]'], en: where}
    - {when: ['[mark=ni]', '[mark=e]', '[mark=kara]', '[mark=made]', '[mark=de]'], en: where}
    - {when: '[ga=information]', en: what}
  どちらです:
    - {when: '[+root, +respectful, ga=[-spoken], role=office]', say: who is calling, mood: question}
    - {when: '[+root, -respectful, ga=[-spoken], role=office, pos=pronoun, answers=none, asked=none, +alone]', say: who is calling, mood: question}
  自分:
    - {when: '[focus=demo]', say: oneself, place: end}
    - {when: '[mark=de]', say: oneself, place: end}
    - {when: '[role=office]', say: you}
    - {say: I}
  本人:
    - {when: '[mark=de]', say: in person, place: end}
    - {say: the person concerned}
  頑張る: [{en: try hard, object: ''}]
  切る:
    - {when: '[wo=certificate]', en: issue}
    - {when: '[wo=[word=電話]]', en: hang up, drop: [wo], object: ''}
    - {when: '[wo=device]', en: turn off}
    - {when: '[wo=[-spoken], role=caller]', en: hang up, object: ''}
    - {when: '[wo=thing]'}
    - {doubt: no sense for}
  見える: [{when: '[+respectful]', en: come}, {en: see, modal: can, subject: you, object: ga}]
  上がる:
    - {when: '[ni=school]', en: start, marks: {ni: ''}}
    - {when: '[linked=[link=purpose]]', en: come}
    - {when: '[ni=money]', en: go up, marks: {ni: to}}
    - {when: ['[ga=money]', '[ni=place]', '[de=device]']}
    - {doubt: no sense for}
  皆さん|皆様: [{say: everyone}]
  どのくらい|どのぐらい|どれくらい|どれぐらい:
    - {when: ['[head=[word=かかる], goal=access]', '[ga=period]', '[ga=[word=長さ]]'], say: how long}
  当日: [{when: '[mark=no]', en: day}, {say: on the day, place: end}]
  本日|今日: [{say: today, place: end}]
  今: [{say: now, place: end}]
  先日: [{say: the other day, place: end}]
  先ほど|さっき: [{when: '[mark=no]', say: earlier, place: front}, {say: earlier, place: end}]
  後ほど|あとで: [{say: later, place: end}]
  今回: [{when: '[mark=no]', say: current, place: front}, {say: this time, place: end}]
  今度: [{when: '[mark=no]', say: coming, place: front}]
  別々: [{when: '[mark=no]', say: separate, place: front}, {say: separately, place: end}]
  最終:
    - {when: '[mark=ga]', say: the last one}
    - {when: '[mark=no]', say: last, place: front}
  いつも: [{when: '[mark=no]', say: usual, place: front}, {place: middle}]
  駅前: [{say: by the station, place: end}]
  手元: [{say: here, place: end}]
  一般:
    - {when: '[mark=no]', say: regular, place: front}
    - {say: the general public}
  別: [{when: '[mark=no]', say: different, place: front}, {say: separately, place: end}]
  ほか|他: [{when: '[mark=no]', say: other, place: front}, {when: '[of=[+spoken]]', relation: besides}, {say: else, place: end}]
  次:
    - {when: '[focus=wa]', say: the next one}
    - {when: '[mark=no]', say: next, place: front}
  最後: [{when: '[mark=no]', say: last, place: front}, {when: '[mark=ni]', say: at the end, place: end}]
  禁煙: [{when: '[mark=no]', say: non-smoking, place: front}]
  海外: [{when: '[mark=no]', say: overseas, place: front}, {when: '[mark=kara]', say: abroad}, {say: abroad, place: end}]
  全部|すべて:
    - {when: '[mark=no]', say: whole, place: front}
    - {say: everything}
  また: [{when: '[mark=no]', say: next, place: front}]
  だいたい:
    - {when: '[mark=no]', say: rough, place: front}
    - {say: roughly, place: middle}
  最初: [{when: '[mark=no]', say: first, place: front}]
  うち:
    - {when: '[of=time, mark=ni]', relation: by the end of}
    - {when: '[of=[+number]]', relation: out of}
    - {when: '[clause=[+spoken]]', link: 'while {}', place: end}
    - {when: '[of=none]', say: we}
  おととい: [{say: the day before yesterday, place: end}]
  あさって: [{say: the day after tomorrow, place: end}]
  無料: [{say: free of charge, place: end}]
  先生: [{en: professor}]
  自身:
    - {when: '[mark=de]', say: oneself, place: end}
    - {say: you}
  以前:
    - {when: '[mark=no]', say: previous, place: front}
    - {say: before, place: end}
  現在|ただいま:
    - {when: '[mark=no]', say: current, place: front}
    - {say: now, place: end}
  最近:
    - {when: '[mark=no]', say: recent, place: front}
    - {say: recently, place: end}
  今後:
    - {when: '[mark=no]', say: future, place: front}
    - {say: from now on, place: end}
  途中:
    - {when: '[of=[+spoken]]', relation: partway through}
    - {when: '[mark=kara]', say: partway through}
    - {say: on the way, place: end}
  帰り:
    - {when: '[head=time[+wh]]', say: the return}
    - {when: '[mark=no]', say: return, place: front}
  行き: [{when: '[mark=no]', say: outward, place: front}]
  共同: [{when: '[mark=no]', say: shared, place: front}]
  臨時: [{when: '[mark=no]', say: extra, place: front}]
  電動: [{when: '[mark=no]', say: electric, place: front}]
  国内: [{when: '[mark=no]', say: domestic, place: front}]
  普通:
    - {when: '[mark=no]', say: ordinary, place: front}
    - {when: '[mark=ni]', say: normally, place: end}
  担当: [{when: '[mark=no, head=person]', say: '', place: front}]
  片方: [{say: one of them}]
  一部:
    - {when: '[mark=no]', say: some, place: front}
    - {when: '[mark=none]', say: a copy, place: end, doubt: no sense for}
  お金: [{article: none}]
  後日: [{say: at a later date, place: end}]
  本来: [{when: '[mark=no]', say: original, place: front}]
  緊急|至急: [{when: '[mark=no]', say: urgent, place: front}]
  喫煙: [{when: '[mark=no]', say: smoking, place: front}]
  そこ: [{when: '[mark=wo]', say: that one}]
  普段|通常|日頃:
    - {when: '[mark=no]', en: usual, place: front}
    - {say: usually, place: middle}
  最寄り: [{when: '[mark=no]', say: nearest, place: front}]
  事前:
    - {when: '[mark=no]', say: advance, place: front}
    - {say: in advance, place: end}
  最新: [{when: '[mark=no]', say: latest, place: front}]
  専用: [{when: '[mark=no, +alone]', say: dedicated, place: front}]
  それぞれ|各自: [{when: '[mark=no]', say: respective, place: front}]
  残り: [{when: '[mark=no]', say: remaining, place: front}]
  前回: [{when: '[mark=no]', say: previous, place: front}]
  次回: [{when: '[mark=no]', say: next, place: front}]
  急ぎ: [{when: '[mark=no]', say: urgent, place: front}]
  両方:
    - {when: '[mark=no]', say: two, place: front}
    - {say: both}
  所定|正規|公式|仮|合同|定期|年次|常勤|非常勤|国立|私立|公立|市立|県立|白黒|自動|手動|直通|手作り|市販|大型|小型|標準|任意|予備|複数|最大|最低|元|逆|学術|国際: [{when: '[mark=no, +alone]', place: front}]
  自宅: [{when: '[role=caller]', article: my}]
  資料: [{plural: true}]
  全体: [{when: '[of=none]', say: the whole thing}]
  携帯: [{when: '[role=caller]', article: my}]
  上司|部下: [{when: '[role=caller]', article: my}]
  旅: [{when: '[modifier=[word=この]]', say: '', drop: [modifier], place: end}]
  便: [{when: '[of=date]', en: post, article: the}]
  縦: [{en: height}]
  始発: [{en: first departure}]
  日帰り: [{when: '[mark=no]', say: one-day, place: front}]
  追加: [{when: '[mark=no, +alone]', say: extra, place: front}]
  希望: [{when: '[mark=no, +alone]', say: preferred, place: front}]

  手書き: [{when: '[mark=no]', say: handwritten, place: front}]
  屋外: [{when: '[mark=no]', say: outdoor, place: front}]

  足: [{when: '[of=[mark=no, +since]]', en: transport, article: the}]
  口頭: [{en: oral presentation}]
  よそ: [{say: somewhere else, place: end}]
  写真: [{when: '[head=[word=撮る]]', article: a}]

  # Adverbs
  もう:
    - {when: '[head=[layers=[+not]]]', say: any more}
    - {when: '[head=[+number]]', say: another}
    - {say: already, place: middle}
  既に|すでに: [{say: already, place: middle}]
  確かに|たぶん|きっと|なかなか|絶対|本当に: [{place: middle}]
  必ず: [{say: definitely, place: middle}]
  実は|あいにく|念のため|とりあえず|ついでに|それに: [{place: front}]
  まず: [{say: first}]
  やはり|やっぱり: [{say: after all}]
  少々|少し|ちょっと:
    - {when: '[head=waiting]', say: a moment}
    - {when: '[head=[kind=verb], word=ちょっと]', say: ''}
  ぜひ:
    - {when: '[+root]', say: by all means}
    - {when: '[head=[layers=[+desire]]]', say: really, place: middle}
    - {say: ''}
  もし|どうか|誠に|一応|なんか|まあ: [{say: ''}]
  もう一度|また: [{say: again}]
  大変|とても|非常に:
    - {when: '[word=とても, head=[kind=verb, layers=[+not]]]', say: possibly, place: middle}
    - {when: '[as=adverb]', say: very}
  かなり: [{when: '[head=[kind=verb]]', say: quite a lot}, {say: quite}]
  一番|最も: [{say: most}]
  よく: [{when: '[head=knowing]', say: well}]
  別に: [{when: '[head=[layers=[+not]]]', say: particularly, place: middle}, {say: separately}]
  ほかに:
    - {when: '[head=[+asking]]', say: else}
    - {say: besides}
  そのように: [{say: accordingly}]
  ちょうど:
    - {when: '[head=[+number]]', say: exactly}
    - {when: '[head=[kind=verb]]', say: just, place: middle}
  なるべく|できるだけ: [{say: if possible}]
  全然|一切: [{say: at all}]
  きちんと|ちゃんと: [{say: properly}]
  大切|大事: [{when: ['[as=adverb]', '[as=ni]'], say: carefully}]
  特に: [{when: '[head=[layers=[+not]]]', say: in particular}]
  もう一つ: [{when: '[-root]', say: one more thing, place: front}]
  もしかして: [{say: by any chance}]
  せっかく:
    - {when: '[kind=copula]', say: since there is the chance, link: '{},'}
    - {say: ''}
  そろそろ: [{say: soon}]
  ずっと: [{say: all the time}]
  わざわざ: [{say: specially, place: middle}]
  十分: [{when: '[head=[word=間に合う]]', say: easily, place: middle}]
  どうしても: [{when: '[head=[layers=[+not]]]', say: really, place: middle}]
  たくさん|いっぱい: [{when: '[head=[kind=verb]]', say: in large numbers}]
  万一|くれぐれも|うっかり: [{say: ''}]
  だいぶ: [{when: '[head=[kind=verb]]', say: a lot}]
  あまり|あんまり: [{when: '[head=[kind=verb]]', say: much}]
  すごく: [{say: really, place: middle}]
  ずいぶん: [{when: '[head=[kind=verb]]', say: a lot}]
  ほとんど: [{when: '[head=[layers=[+not]]]', say: much}]
  たしか|確か: [{say: if I remember rightly, place: front}]
  ぎりぎり: [{say: just, place: middle}]
  併せて|あわせて: [{when: '[head=action]', say: as well}]
