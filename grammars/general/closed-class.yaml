# Pronouns, question words, connectives, set phrases, affixes and the most basic predicates.
version: 1
pronoun:
  - { word: 私, kana: [わたし, わたくし], also: [あたし], is: person, en: I, person: speaker }
  - { word: 僕, kana: ぼく, is: person, en: I, person: speaker }
  - { word: 俺, kana: おれ, is: person, en: I, person: speaker }
  - { word: 私ども, kana: わたくしども, is: group, en: we, person: speaker }
  - { word: 私たち, kana: わたしたち, also: [私達], is: group, en: we, person: speaker }
  - { word: 我々, kana: われわれ, is: group, en: we, person: speaker }
  - { word: うち, is: agent, en: we, person: speaker }
  - { word: あなた, also: [貴方], is: person, en: you, person: hearer }
  - { word: 君, kana: きみ, is: person, en: you, person: hearer }
  - { word: 彼, kana: かれ, is: person, en: he, sex: male }
  - { word: 彼女, kana: かのじょ, is: person, en: she, sex: female }
  - { word: 自分, kana: じぶん, is: person, en: oneself }
  - { word: こちら, en: this }
  - { word: そちら, en: that }
  - { word: あちら, en: that }
  - { word: こっち, en: this }
  - { word: そっち, en: that }
  - { word: あっち, en: that }
  - { word: これ, en: this }
  - { word: それ, en: that }
  - { word: あれ, en: that }
  - { word: ここ, is: place, en: here }
  - { word: そこ, is: place, en: there }
  - { word: あそこ, is: place, en: there }
  - { word: 何, kana: [なに, なん], en: what, wh: true }
  - { word: どれ, en: which, wh: true }
  - { word: どちら, en: which, wh: true }
  - { word: どっち, en: which, wh: true }
  - { word: どこ, is: place, en: where, wh: true }
  - { word: 誰, kana: だれ, is: person, en: who, wh: true }
  - { word: どなた, is: person, en: who, wh: true }
  - { word: いつ, is: time, en: when, wh: true, adverbial: true }
  - { word: いくら, is: money, en: how much, wh: true, adverbial: true }
  - { word: いくつ, is: count, en: how many, wh: true, adverbial: true }
  - { word: どのくらい, is: quantity, en: how much, wh: true, adverbial: true }
  - { word: どのぐらい, is: quantity, en: how much, wh: true, adverbial: true }
  - { word: どれくらい, is: quantity, en: how much, wh: true, adverbial: true }
  - { word: どれぐらい, is: quantity, en: how much, wh: true, adverbial: true }
  - { word: 何曜日, kana: なんようび, is: date, en: what day, wh: true }
formal-noun:
  - { word: こと, also: [事], is: abstract, en: thing, transparent: true }
  - { word: 件, kana: けん, is: matter, en: matter, transparent: true }
  - { word: ほう, en: one, transparent: true }
  - { word: 方, kana: かた, is: person, en: person }
  - { word: 方, kana: ほう, en: one, transparent: true, cost: 1 }
  - { word: もの, also: [物], is: thing, en: one }
  - { word: 者, kana: もの, is: person, en: person, side: own }
  - { word: ため, also: [為], is: abstract, en: sake, adverbial: true }
  - { word: ところ, also: [所], is: place, en: place }
  - { word: とき, also: [時], is: occasion, en: time, adverbial: true }
  - { word: 場合, kana: ばあい, is: occasion, en: case, adverbial: true }
  - { word: 際, kana: さい, is: occasion, en: occasion, adverbial: true }
  - { word: わけ, also: [訳], is: abstract, en: reason }
  - { word: まま, is: manner, en: as it is, adverbial: true }
  - { word: とおり, also: [通り], is: manner, en: way, adverbial: true }
  - { word: 分, kana: ぶん, is: abstract, en: share }
adnominal:
  - { word: この, en: this }
  - { word: その, en: that }
  - { word: あの, en: that, cost: 1 }
  - { word: こんな, en: such }
  - { word: そんな, en: such }
  - { word: あんな, en: such }
  - { word: こういう, en: such }
  - { word: そういう, en: such }
  - { word: そういった, en: such }
  - { word: このような, en: such }
  - { word: そのような, en: such }
  - { word: 同じ, kana: おなじ, en: same }
  - { word: 大きな, kana: おおきな, en: big }
  - { word: 小さな, kana: ちいさな, en: small }
  - { word: どの, en: which, wh: true }
  - { word: どんな, en: what kind of, wh: true }
  - { word: どういう, en: what kind of, wh: true }
  - { word: どういった, en: what kind of, wh: true }
  - { word: どのような, en: what kind of, wh: true }
adverb:
  - { word: そう, en: so }
  - { word: さよう, also: [左様], en: so }
  - { word: こう, en: like this }
  - { word: そのように, en: so }
  - { word: このように, en: like this }
  - { word: どう, en: how, wh: true }
  - { word: いかが, en: how, wh: true }
  - { word: どうやって, en: how, wh: true }
  - { word: どのように, en: how, wh: true }
  - { word: なぜ, en: why, wh: true }
  - { word: どうして, en: why, wh: true }
  - { word: どうか, en: somehow }
  - { word: いつも, en: always }
conjunction:
  - { word: では, kana: でわ, en: then }
  - { word: それでは, kana: それでわ, en: then }
  - { word: じゃあ, en: then }
  - { word: じゃ, en: then }
  - { word: それじゃ, en: then }
  - { word: それじゃあ, en: then }
  - { word: それなら, en: in that case }
  - { word: でしたら, en: in that case, sign: &polite "[gives=[+polite]]" }
  - { word: それでしたら, en: in that case, sign: *polite }
  - { word: そうしますと, en: in that case, sign: *polite }
  - { word: そうしましたら, en: in that case, sign: *polite }
  - { word: そうすると, en: in that case }
  - { word: そしたら, en: in that case }
  - { word: だったら, en: in that case }
  - { word: それで, en: so }
  - { word: で, en: so, cost: 3 }
  - { word: だから, en: so }
  - { word: なので, en: so }
  - { word: ですから, en: so, sign: *polite }
  - { word: ですので, en: so, sign: *polite }
  - { word: それと, en: also }
  - { word: それから, en: also }
  - { word: あと, en: also }
  - { word: そして, en: and }
  - { word: それに, en: besides }
  - { word: なお, en: also }
  - { word: または, kana: またわ, en: or }
  - { word: あるいは, kana: あるいわ, en: or }
  - { word: それとも, en: or }
  - { word: でも, en: but }
  - { word: しかし, en: but }
  - { word: だけど, en: but }
  - { word: ただ, en: however }
  - { word: ただし, en: however }
  - { word: ところで, en: by the way }
  - { word: ちなみに, en: by the way }
  - { word: さて, en: now }
  - { word: つまり, en: that is }
filler:
  - { word: あの, also: [あのう, あのー], kana: [あの, あのう], en: um }
  - { word: ええと, also: [えーと], en: er }
  - { word: えっと, also: [えーっと, ええっと], en: er }
  - { word: えー, en: er, cost: 1 }
  - { word: あ, also: [あっ], en: oh }
  - { word: ああ, also: [あー, あぁ], en: oh }
  - { word: え, also: [えっ], en: oh }
  - { word: うーん, also: [んー, うーむ], en: hmm }
  - { word: まあ, also: [まー], en: well }
  - { word: あら, en: oh }
  - { word: へえ, en: really }
  - { word: おっ, en: oh }
  - { word: ねえ, en: say }
  - { word: ほら, en: look }
  - { word: なんか, en: well }
# `signal` is what the phrase does when it is said alone.
interjection:
  - { word: はい, signal: "yes", en: "yes" }
  - { word: ええ, signal: "yes", en: "yes" }
  - { word: うん, signal: "yes", en: "yes" }
  - { word: いいえ, signal: "no", en: "no" }
  - { word: いえ, signal: "no", en: "no" }
  - { word: いや, signal: "no", en: "no" }
  - { word: いえいえ, signal: "no", en: "no, no" }
  - { word: ううん, signal: "no", en: "no" }
  - { word: なるほど, signal: acknowledge, en: I see }
  - { word: もしもし, signal: greet, en: hello }
  - { word: こんにちは, kana: こんにちわ, signal: greet, en: hello }
  - { word: こんばんは, kana: こんばんわ, signal: greet, en: good evening }
  - { word: おはよう, signal: greet, en: good morning }
  - { word: さようなら, also: [さよなら], signal: farewell, en: goodbye }
  - { word: ありがとう, also: [有難う, 有り難う, ありがと], signal: thank, en: thank you }
  - { word: ごめん, signal: apologize, en: sorry }
formula:
  - { word: おはようございます, signal: greet, en: good morning, sign: *polite }
  - { word: はじめまして, also: [初めまして], signal: greet, en: how do you do, sign: *polite }
  - {
      word: お世話になっております,
      kana: おせわになっております,
      signal: greet,
      en: thank you as always,
      sign: &humble "[gives=[+polite, +humble]]",
    }
  - { word: お世話になります, kana: おせわになります, signal: greet, en: hello, sign: *polite }
  - {
      word: お世話になってます,
      also: [お世話になっています],
      kana: おせわになってます,
      signal: greet,
      en: hello,
      sign: *polite,
    }
  - { word: お世話になりました, kana: おせわになりました, signal: thank, en: thank you for your help, sign: *polite }
  - { word: お世話さま, also: [お世話様], kana: おせわさま, signal: thank, en: thank you for your help }
  - { word: お待たせしました, kana: おまたせしました, signal: apologize, en: sorry to keep you waiting, sign: *humble }
  - {
      word: お待たせいたしました,
      also: [お待たせ致しました],
      kana: おまたせいたしました,
      signal: apologize,
      en: sorry to keep you waiting,
      sign: *humble,
    }
  - {
      word: ありがとうございます,
      also: [有難うございます, 有り難うございます],
      signal: thank,
      en: thank you,
      sign: *polite,
    }
  - {
      word: ありがとうございました,
      also: [有難うございました, 有り難うございました],
      signal: thank,
      en: thank you very much,
      sign: *polite,
    }
  - { word: 助かります, kana: たすかります, signal: thank, en: that is a great help, sign: *polite }
  - { word: 助かりました, kana: たすかりました, signal: thank, en: that was a great help, sign: *polite }
  - { word: どういたしまして, signal: acknowledge, en: you are welcome, sign: *polite }
  - { word: とんでもございません, signal: acknowledge, en: not at all, sign: *polite }
  - { word: すみません, also: [すいません], signal: apologize, en: I am sorry, sign: *polite }
  - { word: ごめんなさい, signal: apologize, en: I am sorry }
  - { word: 申し訳ありません, kana: もうしわけありません, signal: apologize, en: I am sorry, sign: *polite }
  - { word: 申し訳ございません, kana: もうしわけございません, signal: apologize, en: I am very sorry, sign: *polite }
  - { word: 申し訳ないです, kana: もうしわけないです, signal: apologize, en: I am sorry, sign: *polite }
  - { word: 恐れ入ります, kana: おそれいります, signal: thank, en: thank you, sign: *polite }
  - { word: 失礼しました, kana: しつれいしました, signal: apologize, en: I am sorry, sign: *polite }
  - {
      word: 失礼いたしました,
      also: [失礼致しました],
      kana: しつれいいたしました,
      signal: apologize,
      en: I am sorry,
      sign: *humble,
    }
  - {
      word: 分かりました,
      also: [判りました, 解りました],
      kana: わかりました,
      signal: acknowledge,
      en: I understand,
      sign: *polite,
    }
  - { word: かしこまりました, also: [畏まりました], signal: acknowledge, en: certainly, sign: *humble }
  - { word: 承知しました, kana: しょうちしました, signal: acknowledge, en: certainly, sign: *humble }
  - {
      word: 承知いたしました,
      also: [承知致しました],
      kana: しょうちいたしました,
      signal: acknowledge,
      en: certainly,
      sign: *humble,
    }
  - { word: 了解しました, kana: りょうかいしました, signal: acknowledge, en: understood, sign: *polite }
  - { word: 失礼します, kana: しつれいします, signal: farewell, en: goodbye, sign: *polite }
  - {
      word: 失礼いたします,
      also: [失礼致します],
      kana: しつれいいたします,
      signal: farewell,
      en: goodbye,
      sign: *humble,
    }
  - { word: ごめんください, signal: farewell, en: goodbye, sign: "[gives=[+respectful]]" }
  - { word: ごめんくださいませ, signal: farewell, en: goodbye, sign: "[gives=[+respectful, +polite]]" }
  - { word: お大事に, kana: おだいじに, signal: farewell, en: take care, sign: "[gives=[+respectful]]" }
verb:
  - { word: する, conj: suru, is: action, en: do, frame: { ga: entity, wo?: entity, ni?: entity } }
  - {
      word: 来る,
      kana: くる,
      conj: kuru,
      is: coming,
      en: come,
      frame: { ga: agent|vehicle|document, ni: place|gathering|agent },
    }
  - {
      word: ある,
      also: [有る],
      conj: aru,
      is: existing,
      en: be,
      frame: { ga: thing|place|time|abstract|event, ni?: place|event|thing },
      marks: { ni: at },
    }
  - {
      word: いる,
      also: [居る],
      conj: ichidan,
      is: existing,
      en: be there,
      frame: { ga: agent, ni?: place },
      marks: { ni: at },
    }
  - { word: なる, conj: godan, is: becoming, en: become, frame: { ga?: entity, ni?: entity }, marks: { ni: "" } }
  - {
      word: できる,
      also: [出来る],
      conj: stative,
      is: possibility,
      en: be possible,
      frame: { ga: entity, wo?: event|abstract },
    }
  - {
      word: 願う,
      kana: ねがう,
      conj: godan,
      is: asking,
      en: ask,
      frame: { ga: agent, wo?: entity, ni: agent },
      marks: { ni: "", wo: for },
    }
adjective:
  - {
      word: ない,
      also: [無い],
      conj: adjective,
      is: existing,
      en: missing,
      frame: { ga: entity, ni?: place|event|thing },
      marks: { ni: at },
      sign: "[gives=[+negative]]",
    }
  - { word: いい, conj: ii, is: value-judgement, en: good, frame: { ga?: entity } }
  - { word: よい, also: [良い], is: value-judgement, en: good, frame: { ga?: entity } }
  - { word: よろしい, also: [宜しい], is: value-judgement, en: all right, frame: { ga?: entity } }
  - {
      word: ほしい,
      also: [欲しい],
      is: wanting,
      en: wanted,
      frame: { ga: agent, wo: entity },
      senses: [{ act: desire, sign: "[takes=[subject=?s], gives=[+desire, experiencer=?s]]" }],
    }
prefix:
  - { word: 再, kana: さい, en: re }
  - { word: 第, kana: だい, en: number }
  - { word: 約, kana: やく, en: about }
  - { word: 各, kana: かく, en: each }
  - { word: 全, kana: ぜん, en: all }
  - { word: 新, kana: しん, en: new }
  - { word: 未, kana: み, en: not yet }
  - { word: 非, kana: ひ, en: non }
# A suffix with `is` decides what its compound is; a `title` makes it a person.
suffix:
  - { word: さん, title: true }
  - { word: 様, kana: さま, title: true }
  - { word: 君, kana: くん, after: name, title: true }
  - { word: ちゃん, after: name, title: true }
  - { word: 氏, kana: し, after: name, title: true }
  - { word: たち, also: [達] }
  - { word: 県, kana: けん, is: prefecture, en: Prefecture }
  - { word: 府, kana: ふ, is: prefecture, en: Prefecture }
  - { word: 都, kana: と, is: prefecture, en: Metropolis, cost: 2 }
  - { word: 市, kana: し, is: city, en: City }
  - { word: 区, kana: く, is: district, en: Ward }
  - { word: 町, kana: [ちょう, まち], is: district, en: Town }
  - { word: 線, kana: せん, is: route, en: line }
  - { word: 口, kana: ぐち, is: position, en: exit }
  - { word: 室, kana: しつ, is: room, en: room }
  - { word: 館, kana: かん, is: building, en: building }
  - { word: 部, kana: ぶ, is: department, en: department }
  - { word: 課, kana: か, is: department, en: section, cost: 2 }
  - { word: 書, kana: しょ, is: document, en: form }
  - { word: 証, kana: しょう, is: certificate, en: card }
  - { word: 券, kana: けん, is: ticket, en: ticket }
  - { word: 費, kana: ひ, is: fee, en: fee }
  - { word: 料, kana: りょう, is: fee, en: fee }
  - { word: 代, kana: だい, is: fee, en: charge }
  - { word: 者, kana: しゃ, is: person, en: person }
  - { word: 員, kana: いん, is: person, en: member }
  - { word: 会, kana: かい, is: gathering, en: meeting }
  - { word: 名, kana: めい, is: name, en: name }
  - { word: 日, kana: び, is: date, en: date }
  - { word: 先, kana: さき, is: address, en: address }
  - { word: 語, kana: ご, is: language, en: language }
  - { word: 方, kana: かた, after: verb-continuative, is: method, en: way }
  - { word: さ, after: adjective-stem, is: attribute, en: degree }
  - { word: 用, kana: よう, en: for }
  - { word: 付き, kana: つき, en: with }
  - { word: 込み, kana: こみ, en: including }
  - { word: 行き, kana: ゆき, en: bound for }
  - { word: 宛て, kana: あて, also: [宛], en: addressed to }
  - { word: 済み, kana: ずみ, en: finished }
  - { word: 中, kana: [ちゅう, じゅう], en: during, adverbial: true }
  - { word: 後, kana: ご, en: after, adverbial: true }
  - { word: 末, kana: まつ, is: date, en: the end of }
  - { word: 頃, kana: ごろ, en: around, adverbial: true }
  - { word: 過ぎ, kana: すぎ, en: after, adverbial: true }
  - { word: 以内, kana: いない, en: within }
  - { word: 以上, kana: いじょう, after: quantity, en: at least }
  - { word: 以下, kana: いか, after: quantity, en: at most }
  - { word: 以降, kana: いこう, en: after, adverbial: true }
  - { word: 以外, kana: いがい, en: other than }
  - { word: 程度, kana: ていど, after: quantity, en: about }
  - { word: どおり, also: [通り], en: as, adverbial: true }
  - { word: おき, after: quantity, en: every }
  - { word: ごと, en: every }
  - { word: 分, kana: ぶん, en: for }
  - { word: 半, kana: はん, after: quantity, en: and a half }
  - { word: 目, kana: め, after: quantity, en: number }
  - { word: 間, kana: かん, after: quantity, is: period, en: for }
