# Transfer rules for words. The first rule of a word that applies is its sense; without one, its entry's `en` stands.
# A noun with the copula or with する is listed as 予定です or 電話する.
version: 1
transfer:
  # Set phrases
  ありがとうございます|ありがとうございました|ありがとう:
    - {when: '[wa=[word=電話]]', say: thank you for calling, drop: [wa, どうも]}
    - {when: ['[wa=[word=連絡]]', '[wo=[word=連絡]]'], say: thank you for contacting us, drop: [wa, wo, どうも]}
    - {when: ['[wa=[word=ところ]]', '[with=[+忙しい]]', '[with=[+ところ]]'], say: thank you for your time, drop: [wa, adverb, ところ, どうも]}
    - {when: ['[with=[+いろいろ]]', '[with=[+丁寧]]', '[with=[+親切]]'], say: thank you for all your help, drop: [いろいろ, 丁寧, 親切, どうも]}
    - {when: '[wa=[kind=pronoun]]', say: thank you very much for that, drop: [wa, どうも]}
    - {when: '[wa=[+spoken]]', say: 'thank you for {wa}', drop: [どうも]}
    - {when: '[wo=[+spoken]]', say: 'thank you for {wo}', drop: [どうも]}
    - {when: ['[with=[+どうも]]', '[with=[+本当]]', '[with=[+誠に]]', '[word=ありがとうございました]'], say: thank you very much, drop: [どうも, 本当, 誠に]}
  失礼します|失礼いたします|ごめんください|ごめんくださいませ:
    - {when: '[+root, with=[+では]]', say: 'goodbye, then', drop: [では, これ]}
    - {when: '[+root, with=[+それでは]]', say: 'goodbye, then', drop: [それでは, これ]}
    - {when: '[+root, with=[+じゃあ]]', say: 'goodbye, then', drop: [じゃあ, これ]}
    - {say: goodbye, drop: [これ]}
  すみません|恐れ入ります:
    - {when: '[link=ga]', say: 'excuse me, but'}
    - {when: '[-root]', say: excuse me}
  申し訳ありません|申し訳ございません|申し訳ないです:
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
    - {when: '[to=[+named], ga=[-spoken], link=ga]', say: 'my name is {to}'}
    - {when: ['[to=[+named], ga=[-spoken]]', '[lemma=申す, to=[+spoken], -past, aspect=none, ga=[-spoken]]', '[to=[+spoken], ga=[person=speaker, +spoken], -past]'], say: 'my name is {to}', drop: [ga]}
    - {when: '[to=[+spoken], -past, ga=[+spoken]]', en: be called, marks: {to: ''}, tense: present}
    - {when: ['[layers=[+request]]', '[layers=[+receive-favour]]'], en: tell, marks: {ni: ''}}
    - {when: '[voice=passive]', en: tell, subject: I, object: '', drop: [ni], marks: {ni: by}}
    - {en: say, drop: [ni]}

  # Being, becoming and doing
  尋ねる: [{when: '[+root, wo=[-spoken], act=want]', say: I have a question}, {when: '[+root, wo=[-spoken], +humble, mood=statement]', say: I have a question}]
  降る: [{when: '[ga=[word=雨]]', en: rain, subject: it, drop: [ga]}, {when: '[ga=[word=雪]]', en: snow, subject: it, drop: [ga]}]
  吸う: [{en: smoke, drop: [wo, wa], object: '', tense: present}]
  勧める: [{en: recommend, drop: [ni], tense: present}]
  記入する: [{en: fill in, marks: {ni: ''}}]
  承る: [{when: '[wo=[word=用件]]', say: how can I help you, drop: [wo], mood: question}, {when: '[+past]', en: note, tense: perfect}]
  ある|ない:
    - {when: '[ga=[word=こと], word=ある]', say: '{ga}', lead: sometimes}
    - {when: '[ga=[word=必要], word=ある, -negative, mood=statement]', say: 'it is necessary {ga}'}
    - {when: '[ga=[word=必要], word=ある, mood=question]', say: 'is it necessary {ga}'}
    - {when: '[ga=[word=必要]]', say: 'it is not necessary {ga}'}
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
    - {when: '[ga=[+spoken, -named, focus=none, person=none]]', en: be, subject: there}
    - {when: '[ni=[+spoken]]', en: be}
  なる:
    - {when: '[ni=[word=こと]]', say: '{ni}', mood: statement}
    - {when: '[adverb=[word=どう]]', say: what happens, drop: [adverb], marks: {ga: to}, mood: question}
    - {when: ['[ni=money]', '[to=money]'], en: be, marks: {ni: '', to: ''}, tense: present}
    - {when: '[ni=[word=世話]]', say: thank you for your help, drop: [ni]}
    - {when: ['[aspect=ongoing]', '[-past, link=none]', '[-past, link=ga]', '[-past, link=node]'], en: be, marks: {ni: '', to: ''}, tense: present}
  する:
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
  やる: [{when: ['[wo=gathering]', '[de=[+wh]]'], en: hold}]
  できる:
    - {when: '[aspect=ongoing]', en: be ready, tense: present}
    - {when: ['[ga=document]', '[ga=food]'], en: be ready}
    - {when: '[+alone, link=tara]', link: 'if possible,'}
    - {when: '[+alone, link=ba]', link: 'if possible,'}
  可能|だめ|無理: [{when: '[ga=[-spoken]]', subject: that}]
  結構|大丈夫|よろしい|いい|よい:
    - {when: '[as=adverb, word=結構]', say: quite a lot}
    - {when: '[ga=[word=ほう], kind=adjective]', en: be better}
    - {when: '[link=ba, +alone, -root]', link: 'if you like,'}
    - {when: '[ga=[word=都合]]', en: be convenient, subject: that, drop: [ga]}
    - {when: '[word=結構, act=no]', say: 'no, thank you', drop: [いいえ, いえ, いや]}
    - {when: '[de=[+spoken], ga=[-spoken], word=結構]', en: be fine, subject: de}
    - {when: '[de=[+spoken], ga=[-spoken]]', en: be all right, subject: de}
    - {when: '[ga=[-spoken], +alone, +root]', subject: that}
  構う|差し支える: [{when: '[+negative, de=[+spoken]]', en: be all right, subject: de, negative: false}, {when: '[+negative]', en: be all right, subject: that, negative: false, object: '', drop: [ni]}]
  悪い: [{when: '[ga=[word=都合]]', en: be inconvenient, subject: it, drop: [ga]}, {when: ['[ga=[word=体調]]', '[ga=[word=具合]]', '[ga=[word=気分]]'], en: feel unwell, subject: I, drop: [ga]}]
  高い: [{when: ['[ga=symptom]', '[ga=building]', '[ga=measure]'], en: be high}]
  痛い: [{when: '[ga=body-part]', en: hurt}]
  ほしい: [{en: like, modal: would, subject: I, object: wo, marks: {}}]
  好き: [{en: like, subject: I, object: ga}]
  必要: [{when: '[kind=copula]', en: be needed}, {when: '[head=existing]', link: '{to}'}]
  了解です: [{say: understood}]
  予定する: [{when: '[clause=[+spoken], mood=question]', say: 'do you plan {to}'}]
  折る: [{when: '[wo=body-part]', en: break}]
  乗る: [{when: '[ni=[-spoken]]', en: get on, drop: [ni]}]
  届ける: [{en: deliver}]
  預かる: [{when: '[wo=money]', en: take, drop: [ni]}]
  通う: [{when: '[ni=school]', en: attend, marks: {ni: ''}, tense: present}]
  やめる: [{when: ['[wo=gathering]', '[wo=procedure]'], en: cancel}]
  要る: [{when: ['[ga=[+spoken]]', '[wo=[-spoken]]'], en: be needed, object: '', tense: present}]
  かかる:
    - {when: ['[quantity=period]', '[ga=period]', '[wo=period]'], en: take, subject: it, object: quantity, marks: {ga: ''}}
    - {when: '[ga=money[+spoken], quantity=[+spoken]]', en: be, object: quantity}
    - {when: '[ga=money[+spoken]]', en: be, subject: there}
    - {when: '[quantity=[+spoken]]', en: cost, object: quantity}
  違う: [{when: '[+alone]', say: that is not right}]
  間に合う: [{when: '[ga=[-spoken], ni=[-spoken]]', en: be in time}]

  # Verbs whose English depends on their arguments
  分かる:
    - {when: '[+past, +alone]', say: I understand}
    - {when: '[+respectful]', en: know, subject: you, object: wo}
    - {en: know, tense: present}
  教える|聞かせる|伝える: [{en: tell, marks: {ni: ''}}]
  知らせる: [{when: '[wo=[+spoken]]', en: let _ know, marks: {ni: ''}}, {en: let _ know, marks: {ni: ''}, object: ''}]
  聞く:
    - {when: ['[lemma=伺う, aspect=ongoing]', '[lemma=伺う, clause=[+spoken]]'], en: hear, tense: perfect, drop: [ni]}
    - {when: ['[lemma=伺う, ni=place]', '[lemma=伺う, de=vehicle]', '[lemma=伺う, ni=time[+spoken]]', '[lemma=伺う, e=[+spoken]]', '[lemma=伺う, +root, wo=[-spoken], layers=[], mood=statement, outer=none, answers=ask-if]', '[lemma=伺う, adverb=time]', '[lemma=伺う, linked=[word=持つ]]'], en: come, object: '', marks: {ni: to}}
    - {when: '[lemma=伺う, wo=information[+spoken], mood=question]', en: have, drop: [ni], modal: may, subject: I}
    - {when: ['[lemma=伺う]', '[layers=[+desire], wo=information]', '[layers=[+desire], nitsuite=[+spoken]]', '[layers=[+desire], de=[+spoken]]'], en: ask, marks: {ni: '', wo: about}}
    - {when: '[clause=[+spoken], mood=statement, layers=[+past]]', en: hear, drop: [ni]}
    - {when: ['[wo=gathering]', '[wo=performance]'], en: listen, marks: {wo: to}}
  もらう:
    - {when: '[mood=question, -past, wo=information]', en: have, drop: [ni], modal: may, subject: I, negative: false}
    - {when: '[mood=question, -past]', en: have, drop: [ni], modal: could, subject: I, negative: false}
    - {when: '[wo=money, role=office]', en: charge, drop: [ni], tense: present}
  くれる: [{when: '[mood=request]', en: give, marks: {ni: ''}}]
  取る:
    - {when: ['[wo=lodging]', '[wo=room]', '[wo=ticket]', '[wo=furniture]', '[wo=[word=席]]'], en: book, marks: {ni: for}}
    - {when: ['[wo=[word=予約]]', '[wo=[word=コピー]]'], en: make}
    - {when: '[wo=[word=連絡]]', en: get in touch, drop: [wo], object: '', marks: {ni: with}}
  押さえる: [{when: ['[wo=lodging]', '[wo=room]', '[wo=none]'], en: reserve}]
  出る:
    - {when: ['[ni=gathering]', '[ni=event]'], en: attend, marks: {ni: ''}, object: ''}
    - {when: ['[ga=vehicle]', '[wo=place]', '[kara=place]'], en: leave, marks: {wo: ''}}
    - {when: '[ni=[word=電話]]', en: answer, marks: {ni: ''}}
    - {when: ['[ga=food]', '[ga=meal]'], en: be served}
    - {when: '[ga=symptom]', en: have, subject: I, object: ga}
  出す:
    - {when: '[wo=certificate]', en: issue}
    - {when: '[wo=food]', en: serve}
    - {when: ['[wo=publication]', '[wo=form]'], en: submit, drop: [ni]}
    - {when: '[wo=money]', en: pay}
  入る:
    - {when: ['[aspect=ongoing, ni=organization]'], en: belong, marks: {ni: to}, tense: present}
    - {when: '[ni=organization]', en: join, marks: {ni: ''}}
    - {when: '[aspect=ongoing]', en: be included, marks: {ni: in}, tense: present}
    - {when: '[ga=work]', en: come up, tense: perfect}
    - {when: '[ni=[-spoken]]', en: get in, drop: [ni]}
  入れる:
    - {when: '[link=te, head=[kind=copula]]', say: 'including {wo}', link: '{}', place: end}
    - {when: '[wo=person]', en: put down, marks: {ni: for}}
    - {when: '[wo=[word=予約]]', en: make}
    - {when: '[wo=drink]', en: make}
    - {when: '[ni=[-spoken]]', en: include, drop: [ni]}
  書く:
    - {when: '[wo=form]', en: fill in}
    - {when: '[aspect=result]', en: write, passive: true, tense: present}
  持つ:
    - {when: ['[aspect=hither]', '[aspect=away]', '[layers=[+request]]', '[+humble, aspect=none]', '[layers=[+receive-favour]]'], en: bring}
    - {when: '[wo=money]', en: pay}
    - {when: '[link=te, -root]', en: bring}
  帰る|戻る: [{when: '[ni=[-spoken], e=none]', drop: [ni]}, {when: '[ga=money]', en: be refunded}]
  返す: [{when: '[wo=money]', en: refund}]
  かける:
    - {when: ['[wo=[word=迷惑]]', '[wo=[word=手数]]', '[wo=[word=面倒]]', '[wo=[word=心配]]'], say: I am sorry for the trouble, drop: [wo, ni]}
    - {when: '[wo=[word=電話]]', en: call, marks: {ni: ''}, drop: [wo], object: ''}
  つける: [{when: '[wo=[word=気], link=te, -root]', link: safely, place: end}, {when: '[wo=[word=気]]', en: take care, drop: [wo, ni], object: ''}, {when: '[wo=device]', en: turn on}]
  つく|付く: [{when: '[aspect=ongoing]', en: be included, tense: present}]
  止める: [{when: ['[wo=vehicle]', '[+potential]'], en: park}]
  届く: [{when: '[ni=agent]', en: reach, marks: {ni: ''}}]
  待つ: [{when: '[layers=[+request]]', en: wait, object: ''}, {when: '[aspect=ongoing, +humble]', en: look forward, marks: {wo: to}, object: wo, tense: present}]
  受ける: [{when: ['[wo=[word=試験]]', '[wo=lesson]'], en: take}]
  受け付ける: [{when: '[aspect=ongoing]', en: accept, tense: progressive}]
  引く: [{when: '[wo=symptom]', en: catch}, {when: '[wo=money]', en: deduct}]
  過ぎる: [{when: '[wo=time]', en: be past, subject: it, object: '', marks: {wo: ''}, tense: present}]
  載る: [{en: be given, marks: {ni: in}, tense: present}]
  空く: [{en: be available, tense: present}]
  決まる: [{when: '[aspect=ongoing]', en: be decided, tense: perfect}]
  勤める|働く: [{en: work, marks: {ni: for}, tense: present}]
  申し込む: [{when: '[ni=agent]', en: apply, marks: {wo: for}, drop: [ni]}]
  思う:
    - {when: '[clause=[layers=[+desire]]]', say: '{clause}'}
    - {when: '[clause=[layers=[+volition]]]', say: 'I am thinking of {ing}'}
    - {when: '[clause=[+spoken]]', en: think, object: '', tense: present}
    - {when: '[to=[+spoken]]', say: 'I think it is {to}'}
  見る: [{when: ['[wo=document]', '[+humble]'], en: look, marks: {wo: at}, object: wo}]
  電話する|連絡する: [{when: '[+past, ga=[person=speaker], layers=[+explain], word=電話]', en: call, marks: {ni: ''}, tense: progressive}]
  案内する: [{when: ['[wo=information]', '[wo=abstract]', '[wo=none]'], en: inform, marks: {ni: '', wo: of}}]
  用意する: [{when: '[aspect=ongoing]', en: have, tense: present}, {when: '[role=office]', en: provide, drop: [ni]}]
  遠慮する: [{en: refrain, marks: {wo: from}}]
  希望する|希望です: [{when: '[ga=[-spoken]]', en: like, modal: would, object: wo, tense: present}]
  発表する: [{when: '[wo=[-spoken]]', en: give a presentation, object: ''}]
  予定です: [{when: '[clause=[ga=none]]', say: 'it is scheduled {to}'}, {when: '[clause=[+spoken]]', say: 'the plan is {to}'}]
  ところです|わけです|ものです|ことです|だけです: [{when: '[clause=[+spoken]]', say: '{clause}'}]
  者です: [{when: '[modifier=[+named]]', say: 'it is {modifier}'}, {when: '[clause=[+spoken]]', say: '{clause}'}]
  用件です: [{when: '[+asking]', say: how can I help you, drop: [modifier], mood: question}]
  考える: [{when: '[aspect=try]', en: think, marks: {wo: about}, object: it, tense: future}]
  忘れる: [{when: '[aspect=ongoing]', en: forget, tense: perfect}]
  どう|いかが:
    - {when: '[kind=copula, ga=[+spoken]]', say: 'how about {ga}', mood: question}
    - {when: '[kind=copula, wa=[+spoken]]', say: 'how about {wa}', mood: question}
    - {when: '[kind=copula]', say: how about that, mood: question}
    - {when: ['[head=[word=する]]', '[head=[word=なる]]'], say: what}

  # Verbs in て that work as adverbs and prepositions
  歩く: [{when: '[link=te, -root]', link: on foot, place: end}]
  急ぐ: [{when: '[link=te, -root]', link: quickly, place: end}]
  含める: [{when: '[link=te, -root]', say: 'including {wo}', link: '{}', place: end}]
  まとめる: [{when: '[link=te, -root, wo=[-spoken]]', link: all together, place: end}]

  # Nouns that work as prepositions and conjunctions
  前:
    - {when: '[of=place]', relation: in front of}
    - {when: '[of=[+spoken]]', relation: before}
    - {when: '[pos=noun, mark=no, -number]', say: previous, place: front}
    - {link: 'before {ing}', say: before, place: end}
  後|あと|のち|うえ: [{when: "[kind=conjunction]"}, {relation: after, link: 'after {}', say: later, place: end}]
  隣|横|脇: [{relation: next to}]
  近く|そば|付近|周辺: [{relation: near, say: nearby, place: end}]
  向かい: [{relation: opposite}]
  中: [{when: '[of=[+spoken]]', relation: in}]
  間: [{relation: during, link: 'while {}', place: end}]
  上: [{when: '[of=thing]', relation: 'on'}]
  下: [{when: '[of=thing]', relation: under}]
  裏|後ろ: [{relation: behind}]
  代わり: [{relation: instead of, say: instead, place: end}]
  代理: [{when: '[mark=de]', relation: on behalf of}]
  ため: [{when: '[clause=[layers=[+past]]]', link: 'because {}', place: end}, {relation: for, link: 'in order {to}', place: end}]
  おかげ: [{relation: thanks to}]
  せい|都合: [{when: '[mark=de]', relation: because of, link: 'because {}', place: end}]
  とき|際|時: [{relation: at the time of, link: 'when {}', place: end}]
  場合: [{when: '[modifier=[kind=adnominal]]', say: in that case, place: front}, {relation: in the case of, link: 'if {}', place: front}]
  まま: [{link: 'while {}', place: end}]
  とおり: [{relation: according to, link: 'as {}', place: end}]
  こと: [{when: ['[head=[word=なる]]', '[head=[word=ある]]'], link: '{}'}, {link: '{ing}'}]
  ほう: [{when: '[clause=[kind=verb]]', link: '{ing}'}, {article: the}]
  方: [{when: '[of=person]', relation: ''}, {when: '[clause=[+spoken]]', en: person, plural: true, article: none}]

  # Pronouns and nouns of time
  こちら:
    - {when: ['[mark=de]', '[mark=kara]', '[mark=ni]', '[mark=e]', '[mark=made]'], say: we}
    - {when: '[role=office, head=[kind=verb], as=ga]', say: we}
  そちら:
    - {when: ['[mark=de]', '[mark=kara]', '[mark=ni]', '[mark=e]', '[mark=no]'], say: you}
  どちら:
    - {when: ['[mark=ni]', '[mark=e]', '[mark=kara]', '[mark=made]', '[mark=de]', '[ga=place]'], en: where}
    - {when: '[ga=information]', en: what}
  どちらです: [{when: '[+root, -respectful, ga=[-spoken], role=office, pos=pronoun, answers=none, asked=none, +alone]', say: who is calling, mood: question}]
  自分: [{when: ['[mark=de, role=office]', '[mark=de, +prefixed]'], say: yourself, place: end}, {when: '[mark=de]', say: myself, place: end}, {when: '[role=office]', say: you}, {say: I}]
  本人: [{say: the person concerned}]
  頑張る: [{en: try hard, object: ''}]
  切る: [{when: '[wo=[-spoken], role=caller]', en: hang up, object: ''}]
  見える: [{when: '[+respectful]', en: come}, {en: see, modal: can, subject: you, object: ga}]
  上がる: [{when: '[ni=money]', en: go up, marks: {ni: to}}]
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
  最終: [{when: '[mark=no]', say: last, place: front}]
  いつも: [{when: '[mark=no]', say: usual, place: front}, {place: middle}]
  駅前: [{say: by the station, place: end}]
  手元: [{say: here, place: end}]
  一般: [{when: '[mark=no]', say: regular, place: front}]
  別: [{when: '[mark=no]', say: different, place: front}, {say: separately, place: end}]
  ほか|他: [{when: '[mark=no]', say: other, place: front}, {when: '[of=[+spoken]]', relation: besides}, {say: else, place: end}]
  次: [{when: '[mark=no]', say: next, place: front}]
  最後: [{when: '[mark=no]', say: last, place: front}, {when: '[mark=ni]', say: at the end, place: end}]
  禁煙: [{when: '[mark=no]', say: non-smoking, place: front}]
  海外: [{when: '[mark=no]', say: overseas, place: front}, {when: '[mark=kara]', say: abroad}, {say: abroad, place: end}]
  全部|すべて: [{when: '[mark=no]', say: whole, place: front}]
  また: [{when: '[mark=no]', say: next, place: front}]
  だいたい: [{say: about, place: middle}]
  最初: [{when: '[mark=no]', say: first, place: front}]
  うち: [{when: '[of=none]', say: we}]
  おととい: [{say: the day before yesterday, place: end}]
  あさって: [{say: the day after tomorrow, place: end}]
  全部|合計: [{when: '[mark=de]', say: in total, place: end}]
  無料: [{say: free of charge, place: end}]
  先生: [{en: professor}]

  # Adverbs
  もう:
    - {when: '[head=[layers=[+not]]]', say: any more}
    - {when: '[head=[+number]]', say: another}
    - {say: already, place: middle}
  既に|すでに: [{say: already, place: middle}]
  確かに|たぶん|きっと|なかなか|絶対|本当に: [{place: middle}]
  必ず: [{say: definitely, place: middle}]
  実は|あいにく|もちろん|念のため|とりあえず|ついでに|それに: [{place: front}]
  まず: [{say: first}]
  やはり|やっぱり: [{say: after all}]
  少々|少し|ちょっと:
    - {when: '[head=waiting]', say: a moment}
    - {when: '[head=[kind=verb], word=ちょっと]', say: ''}
  ぜひ: [{when: '[+root]', say: by all means}, {say: very much}]
  もし|どうか|誠に|一応|なんか|まあ: [{say: ''}]
  もう一度|また: [{say: again}]
  大変|とても|非常に: [{when: '[as=adverb]', say: very}]
  かなり: [{when: '[head=[kind=verb]]', say: quite a lot}, {say: quite}]
  一番|最も: [{say: most}]
  よく: [{when: '[head=knowing]', say: well}]
  別に: [{when: '[head=[layers=[+not]]]', say: particularly, place: middle}, {say: separately}]
  ほかに: [{say: else}]
  そのように: [{say: accordingly}]
  ちょうど: [{when: '[head=[kind=verb]]', say: just, place: middle}]
