# Light predicates. Each is merged into the clause before it, as a layer of that clause's modality.
# The rules for `(predicate)` in english-grammar.yaml say what a layer is in English; `plain` adds nothing.
version: 1
transfer:
  +する:
    - {when: '[before=[word=こと, mark=ni]]', layer: plain}
    - {when: '[before=[link=to, layers=[+volition]]]', layer: attempt}
    - {when: ['[before=[link=youni]]', '[before=[link=tari]]'], layer: plain}
    - {when: ['[wo=[word=予約]]', '[wo=[word=発表]]', '[wo=[word=講演]]', '[wo=[word=質問]]', '[wo=[word=話]]', '[wo=[word=食事]]', '[ni=[+spoken, kind=noun]]', '[adverb=[+wh]]']}
    - {when: '[wo=[pos=verbal-noun]]', support: wo}
  +できる:
    - {when: '[ga=[pos=verbal-noun], aspect=none, -past, link=none]', support: ga, layer: possible}
    - {when: '[ga=[pos=verbal-noun], aspect=none, -past, link=ga]', support: ga, layer: possible}
  +願う:
    - {when: ['[wo=[word=連絡先]]', '[wo=staying]', '[wo=[word=所属]]', '[act=ask-ref]']}
    - {when: '[wo=[pos=verbal-noun, +prefixed], role=office]', support: wo, layer: bid}
    - {when: ['[wo=procedure[pos=verbal-noun], layers=[+desire]]', '[wo=arranging[pos=verbal-noun], layers=[+desire]]'], support: wo, layer: plain}
  +なる:
    - {when: ['[before=[word=こと, mark=ni], +past]', '[before=[word=こと, mark=ni], link=te]'], layer: arranged}
    - {when: ['[before=[word=こと, mark=ni]]', '[before=[word=こと, mark=to]]', '[before=[link=youni]]'], layer: plain}
  +ある:
    - {when: '[before=[word=こと, before=[layers=[+past]]]]', layer: experience}
    - {when: '[before=[word=こと], +negative]', layer: plain}
    - {when: '[before=[layers=[+seem], mark=ni], +negative]', layer: unlikely}
    - {when: ['[before=[word=こと], mood=question]', '[before=[word=こと, before=[layers=[+desire]]]]', '[before=[word=こと, before=[word=分かる]]]']}
    - {when: ['[before=[word=こと]]', '[before=[word=場合]]'], layer: may}
    - {when: '[before=[word=必要]]', layer: need}
    - {when: ['[before=[word=可能性]]', '[before=[word=恐れ]]'], layer: may}
  +ない:
    - {when: '[before=[layers=[+seem], kind=verb]]', layer: unlikely}
    - {when: '[before=[word=こと, before=[layers=[+past]]]]', layer: no-experience}
    - {when: ['[before=[word=必要]]', '[before=[word=こと]]'], layer: no-need}
  +行く: [{when: '[before=[word=わけ]]', layer: able}]
  +いい|+よい|+よろしい:
    - {when: '[before=[word=ほう, before=[kind=verb]]]', layer: should}
    - {when: '[before=[link=to, layers=[+receive-favour]]]', layer: appreciate}
    - {when: '[before=[link=to], mood=statement]', layer: hope}
    - {when: '[before=[link=te], +past]', layer: glad}
  +助かります|+助かる|+ありがたい|+幸い|+うれしい:
    - {when: ['[before=[link=to, +potential]]', '[before=[link=ba, +potential]]', '[before=[link=tara, +potential]]'], layer: appreciate}
  +予定: [{when: ['[before=[ending=verb-plain], kind=copula]', '[before=[ending=verb-plain], kind=verb]'], layer: plan}]
  +ところ|+とこ:
    - {when: '[kind=copula, before=[layers=[+past]]]', layer: just}
    - {when: '[kind=copula, before=[kind=verb]]', layer: plain}
  +わけ|+こと: [{when: ['[kind=copula, before=[kind=verb]]', '[kind=copula, before=[kind=adjective]]', '[kind=copula, before=[kind=copula]]'], layer: plain}]
  +もの: [{when: ['[kind=copula, link=kara]', '[kind=copula, link=node]', '[kind=copula, link=te]'], layer: plain}]
  +思う|+考える:
    - {when: ['[before=[link=to, layers=[+desire]]]', '[before=[link=tte, layers=[+desire]]]'], layer: plain}
    - {when: ['[before=[link=to, layers=[+volition]]]', '[before=[link=tte, layers=[+volition]]]'], layer: plan}
  +忘れる: [{when: ['[before=[ending=verb-continuative, -paused]]', '[before=[kind=verb, mark=wo]]'], layer: forget}]
  +おる|+いる: [{when: '[before=[aspect=become, -paused]]', layer: plain}]
  +続ける: [{when: '[before=[ending=verb-continuative, -paused]]', layer: continue}]
  +終わる|+終える: [{when: '[before=[ending=verb-continuative, -paused]]', layer: plain}]
  +間違える: [{when: '[before=[ending=verb-continuative, -paused]]', layer: mistake}]
