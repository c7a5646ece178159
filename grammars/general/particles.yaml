# Particles. `mark` is how a noun joins its head, `link` how a clause does.
version: 1
function:
  # Cases
  - {word: が, after: [Nominal, elided], makes: case, mark: ga}
  - {word: を, kana: お, after: [Nominal, elided, question], makes: case, mark: wo}
  - {word: に, after: [Nominal, evidential], makes: case, mark: ni}
  - {word: へ, kana: え, after: noun, makes: case, mark: e}
  - {word: で, after: [Nominal, elided, evidential, explained], makes: case, mark: de}
  - {word: と, after: Nominal, makes: case, mark: to}
  - {word: より, after: [Nominal, Plain], makes: case, mark: yori}
  - {word: にて, after: noun, makes: case, mark: de}
  - {word: までに, after: [noun, verb-plain], makes: case, mark: madeni}
  - {word: や, after: noun, makes: case, mark: ya}
  - {word: から, after: [noun, te], makes: range, mark: kara}
  - {word: まで, after: [noun, verb-plain], makes: range, mark: made}
  - {word: の, after: [noun, range, case, evidential, adverb], makes: genitive, sign: '[takes=[mark=?m], gives=[mark=no, inner=?m]]'}
  - {word: の, after: noun, makes: elided, cost: 2.5}
  - {word: に, after: verb-continuative, makes: case, link: purpose, cost: 1, sign: '[gives=[-respectful]]'}

  # Compound particles
  - {word: について, after: Nominal, makes: range, mark: nitsuite}
  - {word: につきまして, after: Nominal, makes: range, mark: nitsuite, sign: '[gives=[+polite]]'}
  - {word: に関して, kana: にかんして, after: Nominal, makes: range, mark: nitsuite}
  - {word: に関しまして, kana: にかんしまして, after: Nominal, makes: range, mark: nitsuite, sign: '[gives=[+polite]]'}
  - {word: に関する, kana: にかんする, after: Nominal, makes: genitive, mark: 'no', sign: '[gives=[inner=nitsuite]]'}
  - {word: に対して, kana: にたいして, after: Nominal, makes: range, mark: nitaishite}
  - {word: に対する, kana: にたいする, after: Nominal, makes: genitive, mark: 'no', sign: '[gives=[inner=nitaishite]]'}
  - {word: として, after: noun, makes: range, mark: toshite}
  - {word: にとって, after: noun, makes: range, mark: nitotte}
  - {word: によって, after: Nominal, makes: range, mark: niyotte}
  - {word: により, after: noun, makes: case, mark: niyotte}
  - {word: において, after: noun, makes: range, mark: de}
  - {word: につき, after: quantity, makes: case, mark: nitsuki}
  - {word: という, kana: [という, とゆう], also: [と言う], after: [Nominal, Sentence, final], makes: adnominal, mark: toiu, link: toiu}
  - {word: っていう, after: [Nominal, Sentence, final], makes: adnominal, mark: toiu, link: toiu}
  - {word: といった, after: [Nominal, Sentence], makes: adnominal, mark: toiu, link: toiu}
  - {word: というの, after: [Nominal, Sentence], makes: noun}
  - {word: っていうの, after: [Nominal, Sentence], makes: noun}
  - {word: っての, after: [Nominal, Sentence], makes: noun, cost: 1}
  - {word: との, after: Sentence, makes: adnominal, mark: toiu, link: toiu}

  # Topic and focus
  - {word: は, kana: わ, after: te, makes: te-focus, link: tewa}
  - {word: も, after: te, makes: te-focus, link: temo}
  - {word: は, kana: わ, after: [Nominal, case, adverb, elided, question, quote, verb-continuative], makes: focus, sign: '[gives=[focus=wa]]'}
  - {word: も, after: [Nominal, case, adverb, elided, question, quote], makes: focus, sign: '[gives=[focus=mo, -wh]]'}
  - {word: でも, after: [Nominal, case], makes: focus, sign: '[gives=[focus=demo, -wh]]'}
  - {word: しか, after: [Nominal, case], makes: focus, sign: '[gives=[focus=shika]]'}
  - {word: こそ, after: noun, makes: focus, sign: '[gives=[focus=koso]]'}
  - {word: さえ, after: [noun, case], makes: focus, sign: '[gives=[focus=sae]]'}
  - {word: って, after: Nominal, makes: focus, sign: '[gives=[focus=wa]]'}
  - {word: なんて, after: [noun, Finite], makes: focus, sign: '[gives=[focus=wa]]'}
  - {word: じゃ, after: noun, makes: focus, mark: de, sign: '[gives=[focus=wa]]'}
  - {word: だけ, after: [Nominal, Plain, case, attributive], makes: noun, sign: '[gives=[limit=only]]'}
  - {word: のみ, after: Nominal, makes: noun, sign: '[gives=[limit=only]]'}
  - {word: ばかり, after: [noun, Plain], makes: noun, sign: '[gives=[limit=just]]'}
  - {word: ぐらい, after: [noun, verb-plain], makes: noun, sign: '[gives=[limit=about]]'}
  - {word: くらい, after: [noun, verb-plain], makes: noun, sign: '[gives=[limit=about]]'}
  - {word: ほど, after: [noun, Plain], makes: noun, sign: '[gives=[limit=about]]'}
  - {word: など, after: noun, makes: noun, sign: '[gives=[limit=and-so-on]]'}
  - {word: とか, after: [Nominal, Finite], makes: noun, sign: '[gives=[limit=and-so-on]]'}
  - {word: なんか, after: noun, makes: noun, sign: '[gives=[limit=and-so-on]]'}
  - {word: ずつ, after: [quantity, adverb], makes: noun, sign: '[gives=[limit=each]]'}
  - {word: か, after: noun, makes: noun, cost: 1, sign: '[gives=[limit=or, -wh]]'}

  # Clause linkage
  - {word: て, after: [verb-onbin, adjective-continuative], makes: te, link: te}
  - {word: で, after: verb-voiced, makes: te, link: te}
  - {word: で, after: polite, makes: conjunctive, link: te, cost: 2}
  - {word: ないで, after: verb-negative, makes: te, act: not, link: te, sign: '[gives=[+negative]]'}
  - {word: ず, after: [verb-negative, verb-classical], makes: conjunctive, act: not, link: te, sign: '[gives=[+negative]]'}
  - {word: ずに, after: [verb-negative, verb-classical], makes: te, act: not, link: te, sign: '[gives=[+negative]]'}
  - {word: ば, after: [verb-conditional, adjective-conditional], makes: conditional, link: ba}
  - {word: たら, after: Onbin, makes: conditional, link: tara}
  - {word: だら, after: verb-voiced, makes: conditional, link: tara}
  - {word: なら, after: [Nominal, Plain, explained, evidential, case], makes: conditional, link: nara}
  - {word: たり, after: Onbin, makes: conjunctive, link: tari}
  - {word: だり, after: verb-voiced, makes: conjunctive, link: tari}
  - {word: ながら, after: [verb-continuative, na-adjective], makes: conjunctive, link: nagara}
  - {word: つつ, after: verb-continuative, makes: conjunctive, link: nagara}
  - {word: 次第, kana: しだい, after: [verb-continuative, verb-potential-stem], makes: conjunctive, link: shidai}
  - {word: ので, after: [Plain, polite, attributive], makes: conjunctive, link: node}
  - {word: んで, after: [Plain, polite, attributive], makes: conjunctive, link: node}
  - {word: から, after: Finite, makes: conjunctive, link: kara}
  - {word: のに, after: [Plain, polite, attributive], makes: conjunctive, link: noni}
  - {word: し, after: Finite, makes: conjunctive, link: shi}
  - {word: が, after: [Finite, formula], makes: conjunctive, act: moderate, link: ga}
  - {word: けど, after: [Finite, formula], makes: conjunctive, act: moderate, link: ga}
  - {word: けども, after: Finite, makes: conjunctive, act: moderate, link: ga}
  - {word: けれど, after: [Finite, formula], makes: conjunctive, act: moderate, link: ga}
  - {word: けれども, after: [Finite, formula], makes: conjunctive, act: moderate, link: ga}
  - {word: ように, after: [Plain, polite], makes: purposive, link: youni}
  - {word: よう, after: [Plain, polite], makes: purposive, link: youni, cost: 1}
  - {word: と, after: [Sentence, final, conjunctive, purposive, conditional, range], makes: quote, link: to}
  - {word: って, after: [Sentence, final, purposive], makes: quote, link: tte}
  - {word: かどうか, after: [Plain, noun], makes: noun, link: whether}

  # Nominalisers
  - {word: の, after: [Plain, attributive], makes: nominalised, act: explain, sign: '[gives=[+nominalised]]'}
  - {word: ん, after: [Plain, attributive], makes: explained, act: explain}
  - {word: もん, after: [Plain, copula], makes: explained, act: explain}

  # Sentence endings
  - {word: か, after: [Finite, verb-volitional, nominalised, explained], makes: question, act: question, sign: '[gives=[mood=question]]'}
  - {word: かな, also: [かなあ, かなー], after: [Finite, verb-volitional, Predicable], makes: final, act: wonder, sign: '[gives=[mood=question]]'}
  - {word: かしら, after: [Finite, verb-volitional, Predicable], makes: final, act: wonder, sign: '[gives=[mood=question]]'}
  - {word: かい, after: [Plain, nominalised], makes: final, act: question, cost: 2, sign: '[gives=[mood=question]]'}
  - {word: っけ, after: [past, polite, copula], makes: final, act: question, sign: '[gives=[mood=question]]'}
  - {word: かも, after: [Plain, noun], makes: final, act: may}
  - {word: ね, also: [ねえ, ねー, ねぇ], after: [Sentence, final, Clause, Nominal, adverb, focus, case], makes: final, act: confirm}
  - {word: よ, also: [よー], after: [Sentence, te, Nominal, final, adverb], makes: final, act: assert}
  - {word: な, also: [なあ, なー, なぁ], after: [Plain, copula, polite], makes: final, act: reflect}
  - {word: わ, after: [Plain, copula, polite], makes: final, act: assert, cost: 1}
  - {word: ぞ, after: [Plain, copula], makes: final, act: assert, cost: 1}
  - {word: じゃん, after: [Plain, noun], makes: final, act: confirm}
