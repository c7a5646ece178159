# The three layers of plans that every domain shares.
version: 1

# A demand and the acts that respond to it. One that is `binding` stays open until it has its response.
interaction:
  ask-value: {demand: ask-ref, responses: [inform, request, offer, 'no'], binding: true}
  ask-truth: {demand: ask-if, responses: ['yes', 'no', inform, request, offer], binding: true}
  ask-action: {demand: request, responses: [acknowledge, offer, inform], binding: true}
  offer-action: {demand: offer, responses: ['yes', 'no', thank, acknowledge]}
  state-wish: {demand: want, responses: [acknowledge, offer, request, inform]}

# What an exchange is for.
communication:
  get-value: {decomposition: [ask-value]}
  confirm-value: {decomposition: [ask-truth]}
  get-action: {decomposition: [ask-action, offer-action]}
  introduce-goal: {decomposition: [state-wish]}
  give-information: {decomposition: [inform]}

# How the talk opens, closes and moves between topics.
dialogue:
  open: {acts: [greet]}
  close: {acts: [farewell, thank]}
  shift: {cues: [ところで, それと, それから, あと, ついでに, ついで, ちなみに, さて, ほかに, 他に]}
  return: {cues: [さっき, 先ほど, 先程, 戻る, 戻す, 例]}
  # Words by which the office tells how its last turn was taken.
  repeat: {cues: [もう一度, もう一回, 一度, 繰り返す, 聞こえる, 聞き取る, 聞き取れる]}
  correct: {cues: [やはり, やっぱり, 間違える, 間違い, 訂正, 正しい, 変更, 変える, 直す, 違う]}
  agree: {cues: [そう, さよう, 結構, 大丈夫, 合う, とおり, いい, よい, よろしい, ぜひ, 願う]}
  deny: {cues: [違う, 間違う, 間違える, やめる]}
  finish: {cues: [以上, 結構, 大丈夫, 特に, ない, ある, それ]}
