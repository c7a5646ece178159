# What a sentence must obey beyond its dependencies. A reading that breaks a rule loses to one that does not.
version: 1
sentence-rules:
  - {rule: a formal noun needs a modifier, pos: formal-noun, must: be-modified}
  - {rule: a numeral does not modify a set phrase, pos: counter, must: avoid-head, head: [formula, interjection, conjunction, filler]}
  - rule: only some conjunctive particles end a sentence
    ending: conjunctive
    except: [が, けど, けども, けれど, けれども, ので, んで, から, まして, でして, のに]
    must: go-on
  - {rule: a modifier of a noun does not end a sentence, ending: [genitive, adnominal, attributive, conjunction], except: [では, それでは, じゃあ], must: go-on}
  - {rule: a bare stem does not end a sentence, ending: verb-continuative, must: go-on}
