# Auxiliaries. A sign's `takes` is unified with the phrase so far, and its `gives` replaces features of the result.
# `act` wraps the surface speech act in one more layer.
version: 1
function:
  # Tense and negation
  - {word: た, after: Onbin, makes: past, act: past, sign: &past '[gives=[+past]]'}
  - {word: だ, after: verb-voiced, makes: past, act: past, sign: *past}
  - {word: ない, conj: adjective, after: [verb-negative, verb-slurred, adjective-continuative], makes: adjective, act: not, sign: &not '[gives=[+negative]]'}
  - {word: ぬ, after: [verb-negative, verb-classical], makes: past, act: not, sign: *not, cost: 3}
  - {word: ん, after: verb-negative, makes: past, act: not, sign: *not, cost: 5}
  - {word: ありません, after: adjective-continuative, makes: polite, act: not, sign: &not-polite '[gives=[+negative, +polite]]'}

  # ます
  - {word: ます, after: BeforeMasu, makes: polite, sign: &polite '[gives=[+polite]]'}
  - {word: ました, after: BeforeMasu, makes: polite, act: past, sign: &past-polite '[gives=[+past, +polite]]'}
  - {word: ません, after: BeforeMasu, makes: polite, act: not, sign: *not-polite}
  - {word: ましょう, after: verb-continuative, makes: verb-volitional, act: volition, sign: '[gives=[+polite, mood=volition]]'}
  - {word: まして, after: BeforeMasu, makes: conjunctive, link: te, sign: *polite}
  - {word: ましても, after: BeforeMasu, makes: conjunctive, link: temo, sign: *polite}
  - {word: ましたら, after: BeforeMasu, makes: conditional, link: tara, sign: *polite}
  - {word: ませ, after: verb-imperative, makes: request, sign: *polite}

  # The copula. Its politeness is towards the hearer and says nothing about its subject.
  - {word: です, after: [Predicable, adjective-plain, past, te, formula], makes: polite, copula: true, sign: *polite}
  - {word: でした, after: [Predicable, polite, formula], makes: polite, copula: true, act: past, sign: *past-polite}
  - {word: でしょう, also: [でしょ], after: [Predicable, Plain, polite], makes: polite, copula: true, act: conjecture, sign: *polite}
  - {word: でしたら, after: [Predicable, adjective-plain, case], makes: conditional, copula: true, link: nara, sign: *polite}
  - {word: でして, after: Predicable, makes: conjunctive, copula: true, link: te, sign: *polite}
  - {word: だ, after: Predicable, makes: copula, copula: true}
  - {word: だった, after: Predicable, makes: past, copula: true, act: past, sign: *past}
  - {word: だったら, after: Predicable, makes: conditional, copula: true, link: nara}
  - {word: だろう, also: [だろ], after: [Predicable, Plain], makes: copula, copula: true, act: conjecture}
  - {word: な, after: [Nominal, evidential, adverb], makes: attributive, copula: true}
  - {word: である, conj: aru, after: [Nominal, evidential], makes: verb, copula: true}
  - {word: でござる, conj: gozaru, after: Predicable, makes: verb, copula: true, sign: *polite}
  - {word: ではない, kana: でわない, conj: adjective, after: Predicable, makes: adjective, copula: true, act: not, sign: *not}
  - {word: でない, conj: adjective, after: [Nominal, evidential], makes: adjective, copula: true, act: not, sign: *not, cost: 1}
  - {word: じゃない, conj: adjective, after: Predicable, makes: adjective, copula: true, act: not, sign: *not}
  - {word: ではありません, kana: でわありません, after: Predicable, makes: polite, copula: true, act: not, sign: *not-polite}
  - {word: じゃありません, after: Predicable, makes: polite, copula: true, act: not, sign: *not-polite}
  - {word: ではございません, kana: でわございません, after: Predicable, makes: polite, copula: true, act: not, sign: *not-polite}

  # Aspect, and its spoken contractions
  - {word: いる, conj: ichidan, after: te, makes: verb, sign: &ongoing '[gives=[aspect=ongoing]]'}
  - {word: てる, conj: stative, cost: 0.5, after: verb-onbin, makes: verb, sign: *ongoing}
  - {word: でる, conj: stative, cost: 0.5, after: verb-voiced, makes: verb, sign: *ongoing}
  - {word: ある, conj: aru, after: te, makes: verb, sign: &result '[takes=[object=?o], gives=[aspect=result, subject=?o]]'}
  - {word: ござる, conj: gozaru, after: te, makes: verb, sign: *result}
  - {word: おく, conj: godan, after: te, makes: verb, sign: &ahead '[gives=[aspect=ahead]]'}
  - {word: とく, conj: godan, after: verb-onbin, makes: verb, sign: *ahead}
  - {word: どく, conj: godan, after: verb-voiced, makes: verb, sign: *ahead}
  - {word: しまう, conj: godan, after: te, makes: verb, sign: &done '[gives=[aspect=done]]'}
  - {word: ちゃう, conj: godan, after: verb-onbin, makes: verb, sign: *done}
  - {word: じゃう, conj: godan, after: verb-voiced, makes: verb, sign: *done}
  - {word: みる, conj: ichidan, after: te, makes: verb, sign: '[gives=[aspect=try]]'}
  - {word: くる, also: [来る], conj: kuru, after: te, makes: verb, sign: '[gives=[aspect=hither]]'}
  - {word: いく, also: [行く], conj: iku, after: te, makes: verb, sign: '[gives=[aspect=away]]'}
  - {word: なる, conj: godan, after: [adjective-continuative, purposive], makes: verb, sign: '[gives=[aspect=become]]'}
  - {word: すぎる, also: [過ぎる], conj: stative, after: [verb-continuative, adjective-stem, na-adjective], makes: verb, sign: '[gives=[degree=too]]'}
  - {word: やすい, conj: adjective, after: verb-continuative, makes: adjective, sign: '[gives=[degree=easy]]'}
  - {word: にくい, conj: adjective, after: verb-continuative, makes: adjective, sign: &hard '[gives=[degree=hard]]'}
  - {word: づらい, conj: adjective, after: verb-continuative, makes: adjective, sign: *hard}
  - {word: 直す, kana: なおす, conj: godan, after: verb-continuative, makes: verb, sign: '[gives=[degree=again]]'}
  - {word: 始める, kana: はじめる, conj: ichidan, after: verb-continuative, makes: verb, sign: '[gives=[degree=begin]]'}
  - {word: かねる, conj: stative, after: verb-continuative, makes: verb, act: not, sign: '[gives=[+negative, +potential]]'}

  # Voice
  - word: せる
    conj: ichidan
    after: verb-causative
    makes: verb
    act: cause
    sign: '[takes=[subject=?c], gives=[voice=causative, subject=[], dative=?c, beneficiary=?c, causee=?c]]'

  # Wishes, which only their holder can report
  - {word: たい, conj: adjective, after: verb-continuative, makes: adjective, act: desire, sign: '[takes=[subject=?s], gives=[+desire, experiencer=?s]]'}
  - {word: たがる, conj: godan, after: verb-continuative, makes: verb, act: show-desire, sign: '[takes=[subject=[+third]]]', reason: たがる describes the wish of a third person}
  - {word: ほしい, also: [欲しい], conj: adjective, after: te, makes: adjective, act: [receive-favour, desire], reason: てほしい wishes that someone else would act, sign: '[takes=[subject=?s[-self]], gives=[subject=[], dative=?s, +desire]]'}

  # Evidence: what is heard or inferred lies outside the speaker's own territory
  - {word: そう, after: [Plain, copula], makes: evidential, act: hearsay, reason: hearsay そう reports on a third person, sign: &hearsay '[takes=[subject=[+third]], gives=[evidence=hearsay]]'}
  - {word: とのこと, after: Sentence, makes: evidential, act: hearsay, reason: とのこと reports on a third person, sign: *hearsay}
  - {word: らしい, conj: adjective, after: [Plain, noun], makes: adjective, act: hearsay, reason: らしい reports on a third person, sign: *hearsay}
  - {word: そう, after: [verb-continuative, verb-potential-stem, adjective-stem, na-adjective], makes: evidential, act: seem, sign: &seem '[gives=[evidence=seeming]]'}
  - {word: さそう, after: adjective-stem, makes: evidential, act: seem, sign: *seem}
  - {word: よう, after: [Plain, attributive, genitive], makes: evidential, act: seem, sign: *seem}
  - {word: みたい, after: [Plain, noun], makes: evidential, act: seem, sign: *seem}
  - {word: はず, after: [Plain, attributive, genitive], makes: evidential, act: expect}
  - {word: つもり, after: [Plain, genitive], makes: evidential, act: intend}
  - {word: べき, after: verb-plain, makes: evidential, act: should}
  - {word: かもしれない, also: [かも知れない], conj: adjective, after: [Plain, Predicable], makes: adjective, act: may}
  - {word: かもしれません, also: [かも知れません], after: [Plain, Predicable], makes: polite, act: may, sign: *polite}

  # Permission, advice, duty and ability
  - {word: いい, conj: ii, after: [te, te-focus], makes: adjective, act: permit, sign: &modal '[gives=[link=none]]'}
  - {word: よい, also: [良い], conj: adjective, after: [te, te-focus], makes: adjective, act: permit, sign: *modal}
  - {word: よろしい, also: [宜しい], conj: adjective, after: [te, te-focus], makes: adjective, act: permit, sign: *modal}
  - {word: 構いません, kana: かまいません, after: [te, te-focus], makes: polite, act: permit, sign: &modal-polite '[gives=[link=none, +polite]]'}
  - {word: 構わない, kana: かまわない, conj: adjective, after: [te, te-focus], makes: adjective, act: permit, sign: *modal}
  - {word: いい, conj: ii, after: conditional, makes: adjective, act: should, sign: *modal}
  - {word: よい, also: [良い], conj: adjective, after: conditional, makes: adjective, act: should, sign: *modal}
  - {word: よろしい, also: [宜しい], conj: adjective, after: conditional, makes: adjective, act: should, sign: *modal}
  - {word: なければ, after: verb-negative, makes: unless, link: unless}
  - {word: なくては, kana: なくてわ, after: verb-negative, makes: unless, link: unless}
  - {word: ないと, after: verb-negative, makes: unless, link: unless, cost: 1.5}
  - {word: なきゃ, after: verb-negative, makes: unless, link: unless}
  - {word: なくちゃ, after: verb-negative, makes: unless, link: unless}
  - {word: いけない, conj: adjective, after: unless, makes: adjective, act: must, sign: *modal}
  - {word: ならない, conj: adjective, after: unless, makes: adjective, act: must, sign: *modal}
  - {word: しかない, conj: adjective, after: verb-plain, makes: adjective, act: must, sign: *modal}
  - {word: しかありません, after: verb-plain, makes: polite, act: must, sign: *modal-polite}
  - {word: いけません, after: unless, makes: polite, act: must, sign: *modal-polite}
  - {word: なりません, after: unless, makes: polite, act: must, sign: *modal-polite}
  - {word: いけない, conj: adjective, after: te-focus, makes: adjective, act: forbid, sign: *modal}
  - {word: いけません, after: te-focus, makes: polite, act: forbid, sign: *modal-polite}
  - {word: ことができる, also: [ことが出来る, こともできる], conj: stative, after: verb-plain, makes: verb, act: can, sign: &can '[gives=[+potential]]'}
  - {word: ことはできる, kana: ことわできる, also: [ことは出来る], conj: stative, after: verb-plain, makes: verb, act: can, sign: *can}
  - {word: なさい, after: verb-continuative, makes: request, act: request, sign: &request '[gives=[mood=request]]'}
  - {word: ちょうだい, after: te, makes: request, act: request, sign: *request}
  - {word: ごらん, after: te, makes: request, act: request, sign: *request}
