# From the surface speech act to the intended one. The first rule whose `when` subsumes the utterance applies.
# `layers` has each layer of the surface act; `pending` is the other side's open demand.
version: 1
intentions:
  - {act: 'yes', when: '[lead=yes, pending=ask-if]', reason: led by a yes word after a question}
  - {act: 'yes', when: '[lead=yes, pending=offer, signal=yes]', reason: a yes word after an offer}
  - {act: 'no', when: '[lead=no, pending=ask-if]', reason: led by a no word after a question}
  - {act: 'no', when: '[lead=no, pending=offer]', reason: led by a no word after an offer}
  - {act: 'yes', when: '[lead=yes, pending=offer, signal=none, mood=statement]', reason: led by a yes word after an offer}
  - {act: greet, when: '[signal=greet]', reason: a greeting}
  - {act: farewell, when: '[signal=farewell]', reason: a leave-taking}
  - {act: thank, when: '[signal=thank]', reason: a set phrase of thanks}
  - {act: apologize, when: '[signal=apologize]', reason: a set apology}
  - {act: acknowledge, when: '[signal=acknowledge]', reason: a set phrase that takes note}
  - {act: acknowledge, when: '[signal=yes]', reason: a yes word that answers no question}
  - {act: 'no', when: '[signal=no]', reason: a no word}
  - {act: acknowledge, when: '[proposition=[word=そう]]', reason: そうですか takes note}
  - {act: acknowledge, when: '[proposition=[word=さよう]]', reason: そうですか takes note}
  - {act: acknowledge, when: '[proposition=[word=了解]]', reason: a set phrase that takes note}
  - {act: greet, when: '[role=office, phase=opening, mood=statement, proposition=agent[kind=copula, subject=none]]', reason: the office names itself}

  # Questions that are really offers, wishes or requests
  - {act: ask-ref, when: '[+wh, mood=question]', reason: a question with a question word}
  - {act: ask-ref, when: '[+wh, layers=[+conjecture]]', reason: a question word with でしょう}
  - {act: ask-ref, when: '[+wh, layers=[+volition]]', reason: a question word with ましょう}
  - {act: offer, when: '[layers=[+volition]]', reason: ましょう proposes what the speaker will do}
  - {act: offer, when: '[mood=question, +humble, +prefixed, -potential, -past, layers=[+permit]]', reason: asks leave to do something for the hearer}
  - {act: offer, when: '[act=question[of=proposition], +humble, +prefixed, aspect=none]', reason: a question about the speaker's own humble action}
  - {act: want, when: '[voice=permitted, layers=[+desire]]', reason: させていただきたい is the speaker's own wish}
  - {act: request, when: '[voice=permitted, mood=request]', reason: asks for leave}
  - {act: ask-if, when: '[voice=permitted, mood=question]', reason: asks for leave}
  - {act: ask-ref, when: '[layers=[+receive-favour], proposition=[word=教える]]', reason: asks to be told}
  - {act: ask-ref, when: '[layers=[+grant-favour], proposition=[word=教える]]', reason: asks to be told}
  - {act: ask-ref, when: '[layers=[+beg], proposition=[word=教える]]', reason: asks to be told}
  - {act: ask-ref, when: '[proposition=[word=聞かせる]]', reason: asks to be told}
  - {act: ask-ref, when: '[mood=request, proposition=telling[object=information]]', reason: asks to be told}
  - {act: ask-ref, when: '[+humble, mood=question, proposition=asking[object=information]]', reason: asks to hear a value}
  - {act: ask-ref, when: '[+humble, mood=question, +potential, proposition=receiving[object=information]]', reason: asks to be given a value}
  - {act: ask-ref, when: '[proposition=[word=願う, object=information]]', reason: お願いします with a kind of value}
  - {act: ask-ref, when: '[proposition=[word=どうぞ, object=information]]', reason: どうぞ with a kind of value}
  - {act: request, when: '[mood=request]', reason: an imperative}
  - {act: request, when: '[-polite, aspect=none, proposition=action[ending=te]]', reason: a bare て-form asks for an action}
  - {act: request, when: '[-polite, aspect=ahead, proposition=[ending=te]]', reason: a bare て-form asks for an action}
  - {act: request, when: '[-polite, aspect=hither, proposition=[ending=te]]', reason: a bare て-form asks for an action}
  - {act: request, when: '[-polite, aspect=try, proposition=[ending=te]]', reason: a bare て-form asks for an action}
  - {act: request, when: '[layers=[+beg]]', reason: 願う asks the hearer to act}
  - {act: request, when: '[layers=[+receive-favour, +desire]]', reason: a wish that the hearer would act}
  - {act: request, when: '[layers=[+receive-favour], +potential, mood=question]', reason: asks whether a favour can be had}
  - {act: request, when: '[layers=[+grant-favour], mood=question, -past]', reason: asks whether the hearer will do a favour}
  - {act: request, when: '[proposition=[word=願う]]', reason: お願いします}
  - {act: request, when: '[proposition=[complement=[+receive-favour, +desire]]]', reason: a wish that the hearer would act}
  - {act: ask-if, when: '[mood=question]', reason: a question without a question word}
  - {act: want, when: '[layers=[+desire], evidence=direct]', reason: たい states a wish}
  - {act: want, when: '[proposition=thinking[complement=[+desire]]]', reason: たいと思う states a wish}
  - {act: want, when: '[proposition=[word=探す], aspect=ongoing]', reason: looking for something is wanting it}

  # Fragments
  - {act: ask-ref, when: '[+wh]', reason: a fragment with a question word}
  - {act: inform, when: '[pending=ask-ref, proposition=[kind=noun]]', reason: a fragment after a question gives the value}
  - {act: ask-ref, when: '[proposition=[ending=wa]]', reason: a bare topic asks for its value}
  - {act: ask-ref, when: '[proposition=[ending=wo, object=information]]', reason: a bare object asks for its value}
  - {act: inform, when: '[layers=[+confirm, +assert, +explain]]', reason: んですよね explains}
  - {act: inform, when: '[pending=ask-ref, layers=[+confirm]]', reason: ね softens an answer}
  - {act: ask-if, when: '[layers=[+confirm], proposition=[kind=copula]]', reason: ね seeks confirmation}
  - {act: ask-if, when: '[layers=[+confirm], +respectful]', reason: ね seeks confirmation}
  - {act: offer, when: '[+humble, -past, -negative, -potential, aspect=none, proposition=action]', reason: a humble action is done for the hearer}
  - {act: offer, when: '[-past, -negative, aspect=ahead]', reason: ておく promises an action}
  - {act: inform, when: '[]', reason: a statement}
