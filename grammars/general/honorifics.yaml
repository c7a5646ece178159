# Honorifics and benefactives, as constraints on a predicate's participants.
#   side=own     the speaker or someone of the speaker's group      side=other   the hearer or someone honoured
#   +self, -self the speaker, or anyone else                        +third       neither speaker nor hearer
# Of several `senses` the first that unifies is taken, and with `or` the next one as well.
version: 1
function:
  - word: お
    category: o
    senses: &prefix
      - {sign: '[takes=[kind=pronoun]]'}
      - {sign: '[takes=[concept=count], gives=[+respectful]]'}
      - {sign: '[takes=[+beautified], gives=[+prefixed]]'}
      - {name: owned, or: true, sign: '[gives=[+prefixed, +respectful, owner=[side=other]]]', reason: an honorific prefix marks what belongs to the other side}
      - {name: beautifying, sign: '[gives=[+prefixed]]'}
  - {word: ご, also: [御], category: o, senses: *prefix}

  - word: する
    conj: suru
    after: [verbal-noun, honorific-stem]
    makes: verb
    senses:
      - {sign: &humble-to '[takes=[+prefixed, subject=[side=own], dative=[side=other]], gives=[kind=verb, +humble, -respectful, owner=none]]', reason: humble form お〜する}
      - {sign: &verbalised '[gives=[kind=verb]]'}
  - word: できる
    also: [出来る]
    conj: stative
    after: [verbal-noun, honorific-stem]
    makes: verb
    act: can
    senses:
      - {sign: '[takes=[+prefixed, subject=[side=own], dative=[side=other]], gives=[kind=verb, +potential, +humble, -respectful, owner=none]]', reason: humble form お〜できる}
      - {sign: '[gives=[kind=verb, +potential]]'}
  - word: いたす
    also: [致す]
    conj: godan
    after: [verbal-noun, honorific-stem]
    makes: verb
    senses:
      - {sign: *humble-to, reason: humble form お〜いたす}
      - {sign: &humble '[takes=[subject=[side=own]], gives=[kind=verb, +humble]]', reason: humble いたす}
  - {word: 申し上げる, kana: もうしあげる, conj: ichidan, after: [verbal-noun, honorific-stem], makes: verb, sign: &humble-gift '[takes=[subject=[side=own], dative=[side=other]], gives=[kind=verb, +humble, -respectful, owner=none]]', reason: humble form お〜申し上げる}
  - {word: 差し上げる, kana: さしあげる, conj: ichidan, after: [te, verbal-noun, honorific-stem], makes: verb, act: give-favour, sign: *humble-gift, reason: humble 差し上げる goes from the speaker's side to the other}
  - {word: おる, conj: oru, after: te, makes: verb, reason: humble おる, senses: [{sign: '[takes=[subject=[side=own]], gives=[+humble, aspect=ongoing]]'}, {sign: '[gives=[+humble, aspect=ongoing]]'}]}
  - {word: まいる, also: [参る], conj: godan, after: te, makes: verb, sign: '[takes=[subject=[side=own]], gives=[+humble, aspect=hither]]', reason: humble まいる}

  - {word: になる, conj: godan, after: honorific-stem, makes: verb, sign: &respectful '[takes=[subject=[side=other]], gives=[kind=verb, +respectful, owner=none]]', reason: respectful form お〜になる}
  - {word: なさる, conj: nasaru, after: [verbal-noun, honorific-stem], makes: verb, sign: *respectful, reason: respectful なさる}
  - {word: いらっしゃる, conj: nasaru, after: te, makes: verb, sign: &respectful-state '[takes=[subject=[side=other]], gives=[+respectful, aspect=ongoing]]', reason: respectful いらっしゃる}
  - {word: らっしゃる, conj: nasaru, after: te, makes: verb, sign: *respectful-state, reason: respectful いらっしゃる}
  - {word: いらす, conj: godan, after: te, makes: verb, cost: 1, sign: *respectful-state, reason: respectful いらっしゃる}
  - {word: らす, conj: godan, after: te, makes: verb, cost: 2, sign: *respectful-state, reason: respectful いらっしゃる}
  - {word: おられる, conj: stative, after: te, makes: verb, sign: *respectful-state, reason: respectful おられる}
  - {word: でいらっしゃる, conj: nasaru, after: noun, makes: verb, copula: true, sign: '[takes=[subject=[side=other]], gives=[+respectful]]', reason: respectful でいらっしゃる}

  - word: れる
    conj: stative
    after: verb-passive
    makes: verb
    senses:
      - {name: honorific, or: true, sign: *respectful, reason: respectful れる}
      - {name: potential, or: true, act: can, sign: '[takes=[+ichidan, voice=active], gives=[+potential]]'}
      - {name: passive, sign: '[takes=[+transitive, subject=?s, object=?o], gives=[voice=passive, subject=?o, dative=?s]]'}
      - {name: passive, sign: '[takes=[subject=?s], gives=[voice=passive, subject=[], dative=?s]]'}

  # Benefactives: the favour flows towards the speaker's side, or away from it
  - {word: くれる, conj: stative, after: te, makes: verb, act: grant-favour, sign: '[takes=[subject=[-self], beneficiary=?b[side=own]], gives=[favoured=?b]]', reason: くれる is a favour by someone else to the speaker's side}
  - {word: くれ, after: te, makes: request, act: [grant-favour, request], cost: 2, sign: '[takes=[subject=[-self], beneficiary=[side=own]], gives=[mood=request]]', reason: くれ asks a favour of the hearer}
  - word: くださる
    also: [下さる]
    conj: nasaru
    after: [te, verbal-noun, honorific-stem]
    makes: verb
    act: grant-favour
    senses:
      - {sign: '[takes=[voice=causative, causee=[side=own]], gives=[voice=permitted, +respectful]]', reason: させてください asks leave for the speaker's side}
      - {sign: '[takes=[subject=[side=other], beneficiary=?b], gives=[kind=verb, +respectful, owner=none, favoured=?b]]'}
    reason: respectful くださる is a favour by the other side
  - word: もらう
    also: [貰う]
    conj: godan
    after: te
    makes: verb
    act: receive-favour
    reason: with もらう the speaker's side receives a favour from the one who acts
    senses:
      - {sign: '[takes=[voice=causative, causee=?c[side=own]], gives=[voice=permitted, subject=?c]]', reason: させてもらう is what the speaker's side does with leave}
      - {sign: '[takes=[subject=?s[-self], beneficiary=?b], gives=[subject=[side=own], dative=?s, favoured=?b]]'}
  - word: いただく
    also: [頂く]
    conj: godan
    after: [te, verbal-noun, honorific-stem]
    makes: verb
    act: receive-favour
    reason: with humble いただく the other side acts, as a favour to the speaker's
    senses:
      - {sign: '[takes=[voice=causative, causee=?c[side=own]], gives=[voice=permitted, subject=?c, +humble]]', reason: させていただく is what the speaker's side does with leave}
      - {sign: &received '[takes=[subject=?s[side=other], beneficiary=?b], gives=[kind=verb, +humble, -respectful, owner=none, subject=[side=own], dative=?s, favoured=?b]]'}
  - {word: 願う, kana: ねがう, conj: godan, after: [verbal-noun, honorific-stem], makes: verb, act: beg, sign: *received, reason: 願う asks the other side to act}
  - {word: あげる, conj: ichidan, after: te, makes: verb, act: give-favour, sign: &given '[takes=[beneficiary=?b[-self]], gives=[favoured=?b]]', reason: あげる is a favour to someone other than the speaker}
  - {word: やる, conj: godan, after: te, makes: verb, act: give-favour, cost: 2, sign: *given, reason: やる is a favour to someone other than the speaker}

# Suppletive forms. `plain` is the word that each stands for.
verb:
  - {word: いらっしゃる, conj: nasaru, plain: 来る, is: coming, en: come, frame: {ga: agent, ni: place|gathering|agent}, sign: *respectful, reason: respectful いらっしゃる}
  - {word: いらす, conj: godan, plain: 来る, is: coming, en: come, frame: {ga: agent, ni: place|gathering|agent}, sign: *respectful, reason: respectful いらっしゃる}
  - {word: 越す, kana: こす, conj: godan, plain: 来る, is: coming, en: come, frame: {ga: agent, ni: place|gathering|agent}}
  - {word: 聞かせる, kana: きかせる, conj: ichidan, is: telling, en: tell, frame: {ga: agent, wo: abstract, ni: agent}, marks: {ni: ''}}
  - {word: おられる, conj: stative, plain: いる, is: existing, en: be there, frame: {ga: agent, ni?: place}, sign: *respectful, reason: respectful おられる}
  - {word: おっしゃる, also: [仰る], conj: nasaru, plain: 言う, is: telling, en: say, frame: {ga: agent, wo?: information, ni: agent}, sign: *respectful, reason: respectful おっしゃる}
  - {word: なさる, conj: nasaru, plain: する, is: action, en: do, frame: {ga: agent, wo?: event|abstract}, sign: *respectful, reason: respectful なさる}
  - {word: 召し上がる, kana: めしあがる, conj: godan, plain: 食べる, is: consuming, en: eat, frame: {ga: person, wo: food|meal}, sign: *respectful, reason: respectful 召し上がる}
  - {word: 召す, kana: めす, conj: godan, plain: 着る, is: handling, en: wear, frame: {ga: person, wo: clothing}, sign: *respectful, reason: respectful 召す}
  - {word: くださる, also: [下さる], conj: nasaru, plain: くれる, is: giving, en: give, frame: {ga: agent, wo: entity, ni: agent}, marks: {ni: ''}, sign: '[takes=[subject=[side=other], dative=[side=own]], gives=[+respectful]]', reason: respectful くださる gives from the other side to the speaker's}
  - {word: 参る, kana: まいる, conj: godan, plain: 来る, is: coming, en: come, frame: {ga: agent, ni: place|gathering|agent}, sign: *humble, reason: humble 参る}
  - {word: 申す, kana: もうす, conj: godan, plain: 言う, is: telling, en: say, frame: {ga: agent}, sign: *humble, reason: humble 申す}
  - {word: いたす, also: [致す], conj: godan, plain: する, is: action, en: do, frame: {ga: agent, wo?: event|abstract}, sign: *humble, reason: humble いたす}
  - {word: おる, conj: oru, plain: いる, is: existing, en: be there, frame: {ga: agent, ni?: place}, sign: *humble, reason: humble おる}
  - {word: 存じる, kana: ぞんじる, conj: stative, plain: 思う, is: thinking, en: think, frame: {ga: agent, wo?: entity}, sign: *humble, reason: humble 存じる}
  - {word: 存じ上げる, kana: ぞんじあげる, conj: stative, plain: 知る, is: knowing, en: know, frame: {ga: agent, wo: entity}, sign: *humble, reason: humble 存じ上げる}
  - {word: 承る, kana: うけたまわる, conj: godan, plain: 受ける, is: receiving, en: accept, frame: {ga: agent, wo: abstract|event}, sign: *humble, reason: humble 承る}
  - {word: 申し上げる, kana: もうしあげる, conj: ichidan, plain: 言う, is: telling, en: tell, frame: {ga: agent, wo?: information, ni: agent}, marks: {ni: ''}, sign: &humble-verb '[takes=[subject=[side=own], dative=[side=other]], gives=[+humble]]', reason: humble 申し上げる}
  - {word: 伺う, kana: うかがう, conj: godan, plain: 聞く, is: asking, en: ask, frame: {ga: agent, wo?: abstract, ni: agent|place}, marks: {ni: ''}, sign: *humble-verb, reason: humble 伺う}
  - {word: いただく, also: [頂く], conj: godan, plain: もらう, is: receiving, en: receive, frame: {ga: agent, wo: entity, ni: agent}, marks: {ni: from}, sign: *humble-verb, reason: humble いただく}
  - {word: 賜る, kana: たまわる, conj: godan, plain: もらう, is: receiving, en: receive, frame: {ga: agent, wo: entity, ni: agent}, marks: {ni: from}, sign: *humble-verb, reason: humble 賜る}
  - {word: 差し上げる, kana: さしあげる, conj: ichidan, plain: あげる, is: giving, en: give, frame: {ga: agent, wo: entity, ni: agent}, sign: *humble-verb, reason: humble 差し上げる}
  - {word: お目にかかる, kana: おめにかかる, also: [お目に掛かる], conj: godan, plain: 会う, is: meeting-someone, en: meet, frame: {ga: person, ni: person}, marks: {ni: ''}, sign: *humble-verb, reason: humble お目にかかる}
  - {word: お目にかける, kana: おめにかける, conj: ichidan, plain: 見せる, is: telling, en: show, frame: {ga: agent, wo: thing|information, ni: agent}, sign: *humble-verb, reason: humble お目にかける}
  - {word: ご覧に入れる, kana: ごらんにいれる, conj: ichidan, plain: 見せる, is: telling, en: show, frame: {ga: agent, wo: thing|information, ni: agent}, sign: *humble-verb, reason: humble ご覧に入れる}
  - {word: ござる, also: [御座る], conj: gozaru, plain: ある, is: existing, en: be, frame: {ga: thing|place|time|abstract|event, ni?: place|event}, marks: {ni: at}, sign: '[gives=[+polite]]'}
  - {word: あげる, conj: ichidan, is: giving, en: give, frame: {ga: agent, wo: entity, ni: agent}, sign: *given, reason: あげる gives away from the speaker's side}
  - {word: くれる, conj: stative, is: giving, en: give, frame: {ga: agent, wo: entity, ni: agent}, sign: '[takes=[subject=[-self], dative=[side=own]]]', reason: くれる gives towards the speaker's side}
  - {word: もらう, also: [貰う], conj: godan, is: receiving, en: get, frame: {ga: agent, wo: entity, ni?: agent}, marks: {ni: from}, sign: '[takes=[dative=[-self]]]', reason: the speaker cannot be the giver of もらう}
honorific-noun:
  - {word: ご覧, kana: ごらん, also: [御覧], plain: 見る, is: seeing, en: look, verb: see, frame: {ga: person, wo: thing|information|event|place}, sign: &honoured '[gives=[+prefixed, +respectful]]'}
  - {word: おいで, also: [お出で], plain: 来る, is: coming, en: visit, verb: come, frame: {ga: person, ni?: place|gathering|agent}, sign: *honoured}
  - {word: ご存じ, kana: ごぞんじ, also: [ご存知, 御存じ, 御存知], plain: 知る, is: knowing, en: knowledge, verb: know, frame: {ga: person, wo: entity}, sign: *honoured}
verbal-noun:
  - {word: 拝見, kana: はいけん, plain: 見る, is: seeing, en: look, verb: see, frame: {ga: agent, wo: thing|information|event|place}, sign: &humble-noun '[takes=[subject=[side=own]], gives=[+humble]]', reason: humble 拝見}
  - {word: 拝読, kana: はいどく, plain: 読む, is: seeing, en: reading, verb: read, frame: {ga: agent, wo: document}, sign: *humble-noun, reason: humble 拝読}
  - {word: 拝聴, kana: はいちょう, plain: 聞く, is: hearing, en: listening, verb: listen to, frame: {ga: agent, wo: event|information}, sign: *humble-noun, reason: humble 拝聴}
  - {word: 拝借, kana: はいしゃく, plain: 借りる, is: receiving, en: loan, verb: borrow, frame: {ga: agent, wo: thing}, sign: *humble-noun, reason: humble 拝借}
  - {word: 拝受, kana: はいじゅ, plain: 受け取る, is: receiving, en: receipt, verb: receive, frame: {ga: agent, wo: thing}, sign: *humble-noun, reason: humble 拝受}
  - {word: 承知, kana: しょうち, plain: 分かる, is: knowing, en: consent, verb: understand, frame: {ga: agent}, senses: [{sign: '[gives=[+humble]]'}]}
  - {word: 頂戴, kana: ちょうだい, plain: もらう, is: receiving, en: receipt, verb: receive, frame: {ga: agent, wo: entity, ni: agent}, marks: {ni: from}, sign: *humble-verb, reason: humble 頂戴}
  - {word: 世話, kana: せわ, is: helping, en: help, verb: look after, frame: {ga: agent, wo?: agent}, beautified: true}

# What holds of a finished predicate unless one of its words says otherwise, in this order.
defaults:
  - {when: '[+prefixed, +respectful, kind=verb]', assume: '[subject=[side=other]]', reason: an honorific prefix on a verb honours its subject}
  - {when: '[mood=request]', assume: '[subject=[-self, -third]]', reason: a request is for the hearer to act on}
  - {when: '[+desire, mood=statement, evidence=direct, -quoted]', assume: '[experiencer=[+self]]', reason: only the speaker can state a wish with たい}
  - {when: '[voice=causative]', assume: '[causee=[-self]]', reason: the speaker makes someone else act}
