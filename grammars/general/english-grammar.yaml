# Transfer rules for classes of bunsetsu. Every rule that applies adds what earlier ones have left undecided.
# `when` is matched against the bunsetsu's feature structure; see docs/translation.md for its features.
version: 1
transfer:
  (predicate):
    - {when: '[link=te, +negative, kind=verb, head=[kind=verb], -paused, -root]', link: 'without {ing}', place: end, negative: false}

    # What a light predicate has added
    - {when: '[layers=[+experience], +negative]', tense: perfect, negative: false, adverb: never}
    - {when: '[layers=[+no-experience]]', tense: perfect, negative: false, adverb: never}
    - {when: '[layers=[+experience], mood=question]', tense: perfect, adverb: ever}
    - {when: '[layers=[+experience]]', tense: perfect}
    - {when: '[layers=[+no-need]]', matrix: have, negative: true, tense: present}
    - {when: '[layers=[+need], -past]', matrix: have, tense: present, lead: ''}
    - {when: '[layers=[+need]]', matrix: have}
    - {when: '[layers=[+able], mood=question]', modal: could, negative: false, tense: present}
    - {when: '[layers=[+able]]', modal: can, tense: present}
    - {when: '[layers=[+possible]]', modal: can, tense: present}
    - {when: '[layers=[+bid], mood=question]', modal: could, negative: false, tense: present}
    - {when: '[layers=[+bid], aspect=ongoing]', matrix: ask, wisher: we, tense: present}
    - {when: '[layers=[+bid]]', mood: imperative, lead: please}
    - {when: '[layers=[+arranged], -negative]', matrix: be going, tense: present}
    - {when: '[layers=[+unlikely]]', lead: it does not seem that, negative: false, tense: future}
    - {when: '[layers=[+attempt]]', matrix: try}
    - {when: '[layers=[+appreciate]]', lead: I would be grateful if, modal: could, mood: statement, tense: present}
    - {when: '[layers=[+hope]]', lead: I hope, mood: statement, tense: present}
    - {when: '[layers=[+glad]]', lead: I am glad, tense: past}
    - {when: ['[layers=[+plan], +past]', '[layers=[+forget], +past]'], tense: past}
    - {when: ['[layers=[+plan], ga=agent]', '[layers=[+plan], +respectful]', 'moving[layers=[+plan], ga=none]'], matrix: plan, tense: present}
    - {when: '[layers=[+plan]]', matrix: be due, tense: present}
    - {when: '[layers=[+just]]', tense: perfect, adverb: just}
    - {when: '[layers=[+forget]]', matrix: forget}
    - {when: '[layers=[+continue]]', matrix: continue}
    - {when: '[layers=[+mistake]]', adverb: wrongly}
    - {when: '[layers=[+should], +past]', tense: present}
    - {when: '[limit=just, +past, +root]', tense: perfect, adverb: just}
    - {when: '[limit=only, +root, kind=copula, pos=verb]', adverb: only}

    # Who takes part
    - {when: '[ga=[word=それ, +paused, mark=ga], layers=[+past]]', drop: [それ], lead: 'actually,'}
    - {when: '[ga=[word=それ, +paused, mark=ga], aspect=done]', drop: [それ], lead: 'actually,'}
    - {when: 'needing[quantity=count, ga=[-spoken]]', subject: quantity}
    - {when: '[kind=verb, quantity=[unit=people, +wh], ga=[-spoken], wo=none]', subject: quantity}
    - {when: 'transferring[layers=[+receive-favour], +potential, mood=question, ga=[mark=ni]]', subject: you, marks: {ga: to}, drop: [ni]}
    - {when: ['[ga=[+spoken], wa=[word=何]]', '[wo=[+spoken], wa=[word=何]]'], drop: [何]}
    - {when: '[with=[+後], wa=[word=後], quantity=[+spoken]]', drop: [後]}
    - {when: ['[kind=adjective, yori=[+spoken]]', '[kind=copula, yori=[+spoken]]', '[kind=adjective, quantity=[+number]]', '[kind=adjective, with=[+ほう]]', '[kind=copula, with=[+ほう]]', 'price-level[aspect=become]', 'size[aspect=become]', 'speed[aspect=become]', 'value-judgement[kind=adjective, aspect=become]'], compared: true}

    # Requests, by how they are put
    - {when: '[+root, layers=[+receive-favour], link=ba, act=yes]', lead: if, modal: could, mood: statement, tense: present}
    - {when: '[layers=[+receive-favour, +permit], mood=statement]', modal: may, negative: false, tense: present}
    - {when: '[layers=[+permit, +past], mood=statement, -negative, innermost=permit]', lead: I am glad, tense: past, modal: ''}
    - {when: ['[layers=[+receive-favour, +need]]', '[layers=[+receive-favour], limit=only]'], matrix: need, tense: present}
    - {when: '[layers=[+receive-favour], aspect=ongoing, role=office, mood=statement, -potential, -past, ending=polite]', matrix: ask, wisher: we, tense: present}
    - {when: '[layers=[+receive-favour], +negative, link=te, head=[word=結構]]', modal: need, negative: true, tense: present}
    - {when: '[voice=permitted, layers=[+desire]]', matrix: would like, tense: present}
    - {when: ['[voice=permitted, mood=question]', '[voice=permitted, mood=request]'], modal: may, mood: question, negative: false, tense: present, lead: ''}
    - {when: '[voice=permitted, -past]', tense: future}
    - {when: '[layers=[+receive-favour, +desire]]', matrix: would like, wisher: I, mood: statement, tense: present}
    - {when: '[layers=[+beg, +desire]]', matrix: would like, wisher: I, mood: statement, tense: present}
    - {when: '[+root, mood=request, layers=[+not]]', mood: imperative, lead: please, negative: true}
    - {when: '[+root, mood=request]', mood: imperative, lead: please, negative: false}
    - {when: '[mood=request]', mood: imperative}
    - when: ['[mood=question, -past, layers=[+receive-favour], +potential]', '[mood=question, -past, layers=[+grant-favour], act=request]', '[mood=question, layers=[+grant-favour], act=ask-ref]', '[mood=question, layers=[+beg]]', '[mood=question, layers=[+receive-favour, +permit]]', '[+root, layers=[+receive-favour], link=ba]', '[+root, layers=[+receive-favour], link=to]']
      modal: could
      lead: ''
      mood: question
      negative: false
      tense: present
    - {when: '[+root, layers=[+beg], mood=statement]', mood: imperative, lead: please}
    - {when: '[+root, link=te, ending=conjunctive, -negative]', mood: statement}
    - {when: ['[+root, act=request, link=te, kind=verb]', '[+root, link=te, +prefixed]', '[+root, link=te, wo=[+spoken, word=気]]'], mood: imperative, lead: please}
    - {when: '[layers=[+receive-favour], +potential, link=ba]', modal: could, tense: present}
    - {when: ['[layers=[+receive-favour], voice=active, -potential, -past, aspect=none, mood=statement, +root, role=office, outer=receive-favour]', '[layers=[+receive-favour], voice=active, -potential, -past, role=office, outer=plain]'], matrix: ask, wisher: we, tense: present}

    # Offers, leave and duty
    - {when: ['[layers=[+volition], mood=question]', '[layers=[+volition], +asking]'], modal: shall, mood: question, tense: present}
    - {when: '[layers=[+volition], -root]', tense: future}
    - {when: '[layers=[+volition]]', tense: future}
    - {when: '[layers=[+permit], innermost=not]', modal: need, negative: true, tense: present}
    - {when: '[layers=[+permit], mood=question]', modal: may, negative: false, tense: present}
    - {when: '[layers=[+permit]]', modal: may, negative: false, tense: present}
    - {when: '[layers=[+should]]', modal: should, tense: present}
    - {when: '[layers=[+must]]', matrix: have, negative: false, tense: present}
    - {when: '[layers=[+forbid]]', modal: must, negative: true, tense: present}
    - {when: '[+root, +asking, link=ba, kind=verb]', modal: should, mood: question, tense: present}
    - {when: '[+root, act=offer, mood=question, kind=verb]', modal: shall, mood: question}

    # Wishes and plans
    - {when: ['[layers=[+desire], +negative]', '[layers=[+desire], +past]', '[layers=[+show-desire], +past]'], matrix: want}
    - {when: ['[layers=[+show-desire]]', '[layers=[+desire], +quoted, head=telling]'], matrix: want, tense: present}
    - {when: '[layers=[+desire], kind=verb]', matrix: would like, tense: present}
    - {when: '[layers=[+intend], kind=verb]', matrix: intend}
    - {when: ['attending[voice=causative, wo=person[+spoken]]', 'moving[voice=causative, wo=person[+spoken]]'], subject: wo, wisher: speaker}
    - {when: 'ending[voice=causative]', en: complete, subject: speaker, object: it}
    - {when: '[voice=causative]', matrix: have, wisher: speaker}

    # Ability and evidence
    - {when: '[+potential, +root, +humble, mood=question, act=ask-ref]', modal: may, negative: false, tense: present}
    - {when: '[+potential, aspect=become, +negative]', modal: can, tense: present}
    - {when: '[+potential, +past]', modal: can, tense: past}
    - {when: '[+potential]', modal: can, tense: present}
    - {when: '[layers=[+may]]', modal: may, tense: present}
    - {when: '[layers=[+expect], -past]', modal: should, tense: present}
    - {when: '[layers=[+expect]]', modal: should}
    - {when: ['[+root, link=ba, -asking, act=yes]', '[+root, link=tara, -asking, act=yes]', '[+root, link=ba, -asking, act=inform]'], lead: if, tense: present}
    - {when: '[layers=[+hearsay]]', lead: I hear}
    - {when: ['[layers=[+seem], as=root, mood=statement]', '[layers=[+seem], as=linked]'], lead: it seems}
    - {when: '[+root, layers=[+conjecture], mood=statement, -asking, -wh, act=inform]', lead: I think}

    # Who is spoken of when a name or an organisation stands alone
    - {when: ['[kind=copula, +named, quantity=[value=address]]', '[kind=copula, +named, quantity=[value=phone]]'], say: 'it is {quantity}, and my name is {self}'}
    - {when: '[kind=copula, value=address, ga=[+named, +paused, mark=none, focus=none]]', say: 'I am {ga}, and my address is {self}'}
    - {when: '[kind=copula, ga=[+paused, mark=none, focus=none, pos=noun], act=inform, -named]', say: 'it is {ga}, {self}'}
    - {when: 'person[kind=copula, -named, ga=[-spoken], +respectful, mood=question]', subject: you}
    - {when: ['[kind=copula, word=歳, ga=[-spoken], +respectful]', '[kind=copula, unit=people, ga=[-spoken], +respectful, -wh]'], subject: you}
    - {when: '[kind=copula, act=greet, ga=[+paused, mark=none, focus=none, pos=noun]]', subject: this, marks: {ga: of}}
    - {when: '[kind=copula, +named, ga=[-spoken], wa=organization]', say: '{wa}, {self} speaking'}
    - {when: '[kind=copula, +named, ga=organization[+paused]]', say: '{ga}, {self} speaking'}
    - {when: '[kind=copula, +named, ga=[-spoken], act=ask-if, +root]', subject: that}
    - {when: '[kind=copula, +own, ga=[-spoken], asked=name]', subject: I}
    - {when: ['[kind=copula, +own, ga=[-spoken]]', 'organization[kind=copula, ga=[-spoken], act=greet]'], subject: this}
    - {when: ['[kind=copula, +named, ga=[-spoken]]', '[kind=copula, ga=[-spoken], act=greet]'], subject: this}
    - {when: ['[kind=copula, unit=people, ga=[-spoken], -wh]'], subject: there}

    # Mood
    - {when: ['[+root, act=acknowledge]', '[+root, link=ga, mood=statement]'], mood: statement}
    - {when: '[+root, layers=[+confirm], mood=statement, act=ask-if]', mood: statement, tail: ', right?'}
    - {when: ['[mood=question]', '[+root, act=ask-if]'], mood: question}

    # Voice, tense and aspect
    - {when: '[voice=passive, aspect=ongoing, -past]', passive: true, tense: present}
    - {when: '[voice=passive]', passive: true}
    - {when: ['[aspect=result, ga=[person=speaker]]', '[aspect=result, with=[+もう]]'], tense: perfect}
    - {when: '[aspect=result]', passive: true, tense: present}
    - {when: ['state[-past]', 'knowing[-past]', 'wanting[-past]', '[kind=adjective, -past, aspect=none]', '[kind=copula, -past]', 'quality[-past]'], tense: present}
    - {when: ['[link=te, head=[kind=formula], aspect=none]', '[link=te, +negative, head=[layers=[+past]]]', 'change[link=te, head=[layers=[+explain]]]', 'trouble[link=te]'], tense: past}
    - {when: '[aspect=ahead, -past]', tense: future}
    - {when: '[with=[+まだ], +negative, -past, kind=verb]', tense: perfect}
    - {when: ['[+past, with=[+もう], kind=verb]', '[+past, aspect=done]', '[aspect=done, link=te, +root]', '[+past, with=[+既に]]', '[+past, with=[+ただいま]]'], tense: perfect}
    - {when: '[+past, aspect=ongoing, kind=verb, ga=agent]', tense: past}
    - {when: '[+past]', tense: past}
    - when: ['[aspect=ongoing, with=[+もう]]', '[aspect=ongoing, with=[+まだ], +negative]', '[aspect=ongoing, with=[+既に]]', 'change[aspect=ongoing]', 'arranging[aspect=ongoing]', 'paying[aspect=ongoing]', 'sending[aspect=ongoing]', 'deciding[aspect=ongoing]', 'procedure[aspect=ongoing]', 'going[aspect=ongoing]', '[aspect=ongoing, +negative]', '[aspect=ongoing, kara=time]']
      tense: perfect
    - {when: 'receiving[aspect=ongoing, word=受け取る]', tense: perfect}
    - {when: ['[aspect=ongoing, +humble, role=office]', 'receiving[aspect=ongoing]', 'telling[aspect=ongoing]', 'living[aspect=ongoing, word=住む]'], tense: present}
    - {when: '[aspect=ongoing]', tense: progressive}
    - {when: ['[+root, link=te, act=inform, aspect=none]', '[link=tara, head=[layers=[+past]]]', '[link=tara, head=[link=te, +root]]'], tense: past}
    - {when: ['beginning[]', 'ending[]', 'knowing[]', 'wanting[]', '[word=思う]', 'thinking[ga=thing]', 'thinking[ga=abstract]', '[word=言う, layers=[+explain]]', 'perceiving[ga=none]', '[mood=question, layers=[+explain], ga=[person=speaker]]', '[ga=vehicle]', '[+negative, layers=[+explain]]', '[ga=thing[+spoken], layers=[+explain]]', '[ga=abstract[+spoken], layers=[+explain]]', '[with=[+いつも]]', '[with=[+毎日]]', '[with=[+普段]]', '[with=[+毎年]]', '[as=clause, -quoted, layers=[], head=[kind=noun]]'], tense: present}
    - {when: ['[kind=verb]', '[aspect=become]'], tense: future}

  # A sentence without a predicate
  (fragment):
    - {when: '[+wh]', mood: question}
    - {when: ['[focus=wa]', '[focus=mo]'], say: 'and {}', mood: question}
    - {when: ['[mark=wo]', '[mark=de]', '[act=request]'], say: '{}, please'}
    - {when: '[act=ask-if, layers=[+confirm]]', say: '{}, right', mood: question}
    - {when: ['[act=ask-if]', '[act=ask-ref]', '[mood=question]'], mood: question}

  (noun):
    - {when: '[wa=[word=後]]', drop: [後]}
    - {when: ['person[kind=copula, -named, mood=question, -wh]', 'person[kind=copula, -named, +negative]'], article: a}
    - {when: ['person[head=[word=方, focus=wa], mark=no, -named]', 'person[mark=no, head=money, -named, -prefixed, word=学生]'], article: none, plural: true}
    - {when: ['subject[]', 'language[]', 'meal[+alone, +mass]', 'ingredient[+alone, +mass]', '[word=現金]'], article: none}
    - {when: ['[as=wo, head=cancelling]', '[as=wo, head=altering]', '[as=wo, head=checking]', '[as=wo, head=seeing]', '[as=wo, head=handling]', '[as=wo, head=moving]', '[as=wo, head=knowing]', '[as=wo, head=writing]', '[head=attending]', '[head=applying]'], article: the}
    - {when: ['time[]', 'information[]', 'money[]', 'organization[]', 'transport-stop[]', 'position[]', 'attribute[]', 'method[]', 'matter[]'], article: the}

  # Particles
  (ni):
    - {when: ['time[head=altering]', 'time[head=[word=なる]]'], en: to}
    - {when: ['[word=とき]', '[word=時間]', '[word=時刻]'], en: at}
    - {when: 'time[]'}
    - {when: ['[word=受付, head=state]', '[word=フロント, head=state]'], en: at}
    - {when: ['position[head=moving]', 'position[head=transferring]'], en: to}
    - {when: ['[word=階]', '[word=最上階]', '[word=右]', '[word=左]', '[word=右手]', '[word=左手]', '[word=右側]', '[word=左側]', '[word=角]', '[word=屋上]', '[word=反対側]'], en: 'on'}
    - {when: ['[word=地下]', '[word=欄]', '[word=列]'], en: in}
    - {when: ['place[head=preparing]', 'place[head=handling, word=受付]'], en: at}
    - {when: ['position[head=seeing]', 'position[head=state]'], en: at}
    - {when: '[word=何]', en: for}
    - {when: ['region[head=state]', 'region[head=living]', 'room[head=state]', 'publication[]', 'container[]'], en: in}
    - {when: ['place[head=state]', 'place[head=living]', 'gathering[head=state]'], en: at}
    - {when: ['document[]', 'media[]'], en: 'on'}
    - {when: ['[pos=na-adjective]', '[pos=adverb]'], en: ''}
    - {when: ['agent[]', 'place[]', '[head=moving]', '[head=transferring]', '[head=altering]', 'address[]', 'phone-number[]'], en: to}
    - {when: ['[head=change]', '[head=altering]'], en: to}
    - {when: ['[head=needing]', '[head=paying]', '[head=preparing]', '[head=value-judgement]', '[head=handling, word=準備]'], en: for}
    - {en: for, doubt: a guessed preposition for}
  (e): [{en: to}]
  (toiu): [{en: called}]
  (de):
    - {when: '[word=こと]', en: about}
    - {when: '[word=件]', en: about}
    - {when: '[word=電話]', say: 'over the phone'}
    - {when: ['[word=ドル]', '[word=日本円]', '[word=ユーロ]', '[word=外貨]'], en: in}
    - {when: '[word=時点]', say: '{}'}
    - {when: ['[word=インターネット]', '[word=ネット]', '[word=オンライン]'], say: online}
    - {when: ['[word=サイト]', '[word=ホームページ]', '[word=ウェブ]', '[word=テレビ]'], en: 'on'}
    - {when: '[word=書面]', say: in writing}
    - {when: '[word=紙]', say: on paper}
    - {when: ['[word=階]', '[word=画面]'], en: 'on'}
    - {when: '[word=フルネーム]', say: in full}
    - {when: ['[word=ローマ字]', '[word=漢字]', '[word=カタカナ]', '[word=ひらがな]', '[word=カラー]', '[word=白黒]', '[word=横長]', '[word=縦長]'], en: in, article: none}
    - {when: '[word=税込み]', say: including tax}
    - {when: '[word=素泊まり]', say: without meals}
    - {when: '[word=連名]', say: jointly}
    - {when: '[word=中, of=none]', say: inside}
    - {when: '[unit=people, +one, head=action]', say: alone}
    - {when: ['[unit=people, head=moving]', '[unit=people, head=attending]', '[unit=people, head=living]'], en: as a party of}
    - {when: ['[word=とき]', '[word=時間]'], en: at}
    - {when: '[pos=counter, word=日, head=arriving]', en: in}
    - {when: ['[word=全部]', '[word=合計]'], say: in total}
    - {when: '[word=一括]', say: in one payment}
    - {when: ['[word=自分]', '[word=自身]'], say: oneself}
    - {when: ['[word=そちら]', '[word=こちら]'], say: ''}
    - {when: ['room[head=money]', 'vehicle[head=money]'], en: for, article: a}
    - {when: ['[word=これ]', '[word=それ]', 'discount[]'], en: with}
    - {when: ['[word=現金]', 'language[]'], en: in, article: none}
    - {when: ['vehicle[]', 'method[]', 'media[]', 'message[]', 'device[word=ファックス]', 'sending[]', 'contacting[]', 'paying[]', 'service[]'], en: by, article: none}
    - {when: ['[unit=people]', 'money[]', 'count[]'], en: for}
    - {when: ['[word=受付]', '[word=フロント]', '[word=窓口]', '[word=レジ]', '[word=時点]'], en: at}
    - {when: '[word=追加]', say: in addition}
    - {when: '[word=途中]', say: partway through}
    - {when: '[word=手ぶら]', say: empty-handed}
    - {when: ['[word=調査]', '[word=出張]', '[word=旅行]', '[word=用事]'], en: 'on', article: a}
    - {when: ['tool[]', 'device[]', 'ticket[]', 'certificate[]', 'content[]', 'ingredient[]'], en: with}
    - {when: ['region[]', 'room[]', 'period[]', 'document[]', 'clothing[]'], en: in}
    - {when: ['[+named]', 'name[]'], en: under}
    - {when: ['place[]', 'gathering[]', 'organization[]', 'clock-time[]'], en: at}
    - {when: 'date[]', en: 'on'}
    - {when: ['work[]', 'trouble[]', 'symptom[]', 'weather[]', 'matter[]', 'attribute[]'], en: because of, article: none}
    - {en: with, doubt: a guessed preposition for}
  (kara):
    - {when: 'time[head=beginning]'}
    - {when: '[head=[word=近い]]', en: to}
    - {when: ['[person=speaker, head=communicating]', '[word=こちら, head=action]'], say: ''}
    - {en: from}
  (made):
    - {when: '[word=それ]', say: until then}
    - {when: '[value=phone]', en: to}
    - {when: 'time[]', en: until}
    - {when: ['money[]', 'quantity[]'], en: up to}
    - {en: to}
  (madeni):
    - {when: '[word=それ]', say: by then}
    - {en: by}
  (to):
    - {when: ['[head=telling]', '[head=becoming]', '[head=thinking]', '[head=writing]', '[head=asking]', '[+wh, head=moving]'], en: ''}
    - {when: '[head=[word=同じ]]', en: as}
    - {when: ['[head=[word=違う]]', '[head=[word=変わる]]', '[head=[word=異なる]]'], en: from}
    - {when: ['agent[]', '[+named]', '[head=[word=一緒]]', '[head=[word=一緒に]]'], en: with}
    - {en: with, doubt: a guessed preposition for}
  (ya): [{en: and}]
  (yori):
    - {when: ['[head=[kind=adjective]]', '[head=quality]'], en: than}
    - {en: from}
  (nitsuite): [{en: about}]
  (nitaishite): [{en: to}]
  (toshite): [{en: as, article: a}]
  (nitotte): [{en: for}]
  (niyotte):
    - {when: 'rule[]', en: under}
    - {en: depending on}
  (nitsuki): [{en: for}]
  (no): [{en: of, doubt: no clear place for}]
  (of): [{en: of}]
  (wa):
    - {when: ['weather[focus=demo]', 'time[focus=demo]'], en: even in}
    - {when: '[word=後]', say: also, place: front}
    - {when: ['[word=こちら]', '[word=そちら]'], say: ''}
    - {when: 'time[]'}
    - {when: 'place[]', en: at, place: front}
    - {en: for, place: front}
  (ga): [{en: for}]
  (address): [{en: '', place: front}]
  (quantity):
    - {when: ['[unit=people, +one, head=money]', '[unit=people, +one, +prefixed]'], say: per person}
    - {when: ['[unit=nights, +one, head=money]'], say: per night}
    - {when: ['[word=部屋, +one, head=money]', '[word=室, +one, head=money]'], say: per room}
    - {when: ['[word=日, +one, head=money]'], say: per day}
    - {when: ['count[+one, head=money]'], say: each}
    - {when: '[head=money]', en: for}
    - {when: ['[focus=demo, word=度]', '[focus=demo, word=回]'], say: any number of times}
    - {when: ['[unit=nights]', 'period[]', '[unit=people]'], en: for}

  # Links between clauses
  (bare-link)|(tte-link):
    - {when: ['[ending=polite]', '[ending=final]', '[ending=question]', '[ending=request]', '[+paused]'], link: '{};'}
    - {link: '{};', doubt: no conjunction for}
  (te-link):
    - {when: ['[head=[word=ありがとうございます]]', '[head=[word=ありがとうございました]]', '[head=[word=ありがとう]]'], link: 'for {ing}', place: end}
    - {when: ['[head=[word=すみません]]', '[head=[word=申し訳ありません]]', '[head=[word=申し訳ございません]]', '[head=[word=ごめんなさい]]'], link: 'that {}', place: end}
    - {when: '[+since]', link: 'after {}', place: end}
    - {when: ['[kind=copula, +negative, ga=[-spoken], head=[kind=copula], pos=noun]', '[kind=copula, +negative, ga=[-spoken], +number]', '[kind=copula, +negative, ga=[-spoken], +named]', '[kind=copula, +negative, pos=pronoun]'], link: ', not {noun}', place: end}
    - {when: '[head=[layers=[+request]], kind=verb, ga=[person=speaker]]', link: '{}, so'}
    - {when: ['[kind=adjective]', '[+negative]'], link: '{}, so'}
    - {when: '[kind=copula]', link: '{}, and'}
    - {link: '{}, and', doubt: a guessed link for}
  (node-link)|(kara-link): [{link: '{}, so'}]
  (ga-link):
    - {when: ['[kind=copula, word=件]', '[kind=copula, word=こと]', 'thing[kind=copula, ga=[-spoken]]', 'event[kind=copula, ga=[-spoken]]', 'abstract[kind=copula, ga=[-spoken], -number]', 'place[kind=copula, ga=[-spoken]]'], link: 'about {noun},'}
    - {when: ['[head=[layers=[+question]], layers=[+desire]]', '[head=[layers=[+question]], layers=[+explain]]', '[+named]', '[to=[+named]]'], link: '{};'}
    - {link: '{}, but'}
  (tara-link):
    - {when: '[kind=copula, +wh]', link: 'at {noun}'}
    - {when: ['[kind=copula, pos=noun, ga=[-spoken], -past]', '[kind=copula, pos=counter, ga=[-spoken], inner=none]'], link: 'for {noun},'}
    - {when: ['[with=[+もし]]', '[with=[+万一]]', '[+negative]', '[+potential]', '[word=乗り遅れる]', '[word=遅れる]'], link: 'if {},'}
    - {when: ['arriving[]', 'ending[]', 'deciding[]', 'moving[]', 'checking[]', 'receiving[]', '[head=[layers=[+past]]]', '[head=[aspect=done]]', '[head=[link=te, +root]]', '[layers=[+attempt]]'], link: 'when {},'}
    - {link: 'if {},'}
  (nara-link):
    - {when: ['[kind=copula, -wh, -negative, ga=[-spoken], pos=noun, inner=none]', '[kind=noun]', '[kind=pronoun]', '[kind=verbal-noun]'], link: 'for {noun},'}
    - {link: 'if {},'}
  (ba-link)|(tewa-link)|(to-link):
    - {when: 'vehicle[kind=copula]', link: 'with {noun},'}
    - {when: ['[kind=copula, word=それ]', '[kind=copula, word=そう]'], link: 'in that case,'}
    - {when: '[kind=copula, pos=noun, ga=[-spoken]]', link: 'for {noun},'}
    - {link: 'if {},'}
  (temo-link):
    - {when: ['[quantity=[word=度, +wh]]', '[quantity=[word=回, +wh]]'], link: however many times I try, place: end}
    - {when: '[+asking]', link: 'no matter {}', place: end}
    - {link: 'even if {}', place: end}
  (unless-link): [{link: 'unless {},'}]
  (noni-link):
    - {when: ['[head=costing, -past]', '[head=needing, -past]'], link: '{to}', place: end}
    - {link: 'although {},'}
  (shi-link)|(tari-link): [{link: '{}, and'}]
  (nagara-link): [{link: 'while {ing}', place: end}]
  (shidai-link): [{link: 'as soon as {},'}]
  (youni-link): [{link: 'so that {}', place: end}]
  (purpose-link): [{link: '{to}', place: end}]

  # Suffixes
  -付き|-つき: [{say: 'with {bare}', place: end}]
  
  -込み: [{say: 'including {bare}', place: end}]
  -行き:
    - {when: '[head=riding, +wh]', say: 'the one bound for {}', doubt: no noun for}
    - {when: '[head=riding]', say: 'the one bound for {}'}
    - {say: 'bound for {}', place: end}
  -宛て|-宛: [{say: 'addressed to {}', place: end}]
  -用|-向け: [{say: 'for {}', place: end}]
  -沿い: [{say: 'along {}', place: end}]
  -分|-方: [{say: '{}'}]
  -側: [{en: side}]
  -内: [{when: 'place[]', say: 'in {}', place: end}, {say: 'within {}', place: end}]
  -中:
    - {when: '[mark=ni]', say: 'by the end of {}', place: end}
    - {when: '[word=出張]', say: on a business trip, place: end}
    - {when: ['[word=審査]', '[word=検討]', '[word=工事]', '[word=修理]', '[word=治療]'], say: 'under {bare}', place: end}
    - {when: '[word=会議, kind=copula]', say: in a meeting, place: end}
    - {say: 'during {}', place: end}
  -後:
    - {when: '[+number]', say: '{} later', place: end}
    - {say: 'after {}', place: end}
  -前:
    - {when: ['period[]', 'position[+number]'], say: '{} before', place: end}
    - {say: 'before {}', place: end}
  -末: [{say: 'the end of {}'}]
  -頃|-ごろ: [{when: '[word=いつ]', say: '{}', place: end}, {say: 'around {}', place: end}]
  -増し: [{say: '{} more'}]
  -引き: [{say: '{} off'}]
  -発: [{when: 'place[]', say: 'leaving from {}', place: end}, {say: 'leaving at {}', place: end}]
  -着: [{say: 'arriving at {}', place: end}]
  -建て: [{say: 'in {bare}', place: end}]
  -別: [{say: 'by {bare}', place: end}]
  -順: [{say: 'in order of {bare}', place: end}]
  -製: [{say: 'made in {}', place: end}]
  -入り: [{say: 'with {bare}', place: end}]
  -連れ: [{say: 'with {}', place: end}]
  -版: [{en: edition}]
  -型|-式: [{en: type}]
  -過ぎ|-以降: [{say: 'after {}', place: end}]
  -以内: [{say: 'within {}', place: end}]
  -以上: [{say: '{} or more'}]
  -以下: [{say: '{} or less'}]
  -未満: [{say: 'under {}'}]
  -以外: [{say: 'anything but {}'}]
  -程度|-弱: [{say: 'about {}'}]
  -どおり|-通り: [{say: 'according to {}', place: end}]
  -おき|-ごと: [{say: 'every {bare}', place: end}]
  -あたり: [{say: 'per {bare}', place: end}]
  -済み: [{say: 'done with {}', place: end, doubt: no rule for the suffix of}]
  -半: [{say: '{} and a half'}]
  -抜き: [{say: 'without {bare}', place: end}]
  -たち: [{plural: true}]
  -係: [{en: desk}]
  -年生: [{doubt: no rule for the suffix of}]
