# Conjugation classes. `drop` leaves the dictionary form, and a form's ending takes its place.
# A form is also the second half of a phrase category: 送り is a verb-continuative.
# `potential` is the stem of an ichidan verb that means "can". Its continuative is a verb-potential-stem.
version: 1
conjugations:
  godan-k: {drop: く, potential: け, forms: {negative: か, passive: か, causative: か, continuative: き, onbin: い, plain: く, conditional: け, imperative: け, volitional: こう}}
  godan-g: {drop: ぐ, potential: げ, forms: {negative: が, passive: が, causative: が, continuative: ぎ, voiced: い, plain: ぐ, conditional: げ, imperative: げ, volitional: ごう}}
  godan-s: {drop: す, potential: せ, forms: {negative: さ, passive: さ, causative: さ, continuative: し, onbin: し, plain: す, conditional: せ, imperative: せ, volitional: そう}}
  godan-t: {drop: つ, potential: て, forms: {negative: た, passive: た, causative: た, continuative: ち, onbin: っ, plain: つ, conditional: て, imperative: て, volitional: とう}}
  godan-n: {drop: ぬ, potential: ね, forms: {negative: な, passive: な, causative: な, continuative: に, voiced: ん, plain: ぬ, conditional: ね, imperative: ね, volitional: のう}}
  godan-b: {drop: ぶ, potential: べ, forms: {negative: ば, passive: ば, causative: ば, continuative: び, voiced: ん, plain: ぶ, conditional: べ, imperative: べ, volitional: ぼう}}
  godan-m: {drop: む, potential: め, forms: {negative: ま, passive: ま, causative: ま, continuative: み, voiced: ん, plain: む, conditional: め, imperative: め, volitional: もう}}
  godan-r: {drop: る, potential: れ, forms: {negative: ら, slurred: ん, passive: ら, causative: ら, continuative: り, onbin: っ, plain: る, conditional: れ, imperative: れ, volitional: ろう}}
  godan-w: {drop: う, potential: え, forms: {negative: わ, passive: わ, causative: わ, continuative: い, onbin: っ, plain: う, conditional: え, imperative: え, volitional: おう}}
  iku: {drop: く, potential: け, forms: {negative: か, passive: か, causative: か, continuative: き, onbin: っ, plain: く, conditional: け, imperative: け, volitional: こう}}
  ichidan: {drop: る, potential: れ, forms: {negative: '', passive: ら, causative: さ, continuative: '', onbin: '', plain: る, conditional: れ, imperative: ろ, volitional: よう}}
  # Verbs of ability and voice, which take no further voice, order or proposal.
  stative: {drop: る, forms: {negative: '', continuative: '', onbin: '', plain: る, conditional: れ}}
  aru: {drop: る, forms: {continuative: り, onbin: っ, plain: る, conditional: れ}}
  oru: {drop: る, forms: {negative: ら, continuative: り, onbin: っ, plain: る, conditional: れ}}
  nasaru: {drop: る, forms: {negative: ら, polite-stem: い, onbin: っ, plain: る, conditional: れ, imperative: い}}
  gozaru: {drop: る, forms: {continuative: い}}
  suru: {drop: する, forms: {negative: し, classical: せ, passive: さ, causative: さ, continuative: し, onbin: し, plain: する, conditional: すれ, imperative: しろ, volitional: しよう}}
  kuru: {drop: くる, potential: これ, forms: {negative: こ, passive: こら, causative: こさ, continuative: き, onbin: き, plain: くる, conditional: くれ, imperative: こい, volitional: こよう}}
  adjective: {drop: い, forms: {stem: '', continuative: く, onbin: かっ, plain: い, conditional: けれ}}
  ii: {drop: い, forms: {plain: い}}

# What a form adds to the meaning of its word.
forms:
  potential: {act: can, sign: '[gives=[+potential]]'}
  imperative: {act: request, sign: '[gives=[mood=request]]'}
  volitional: {act: volition, sign: '[gives=[mood=volition]]'}
  question-mark: {act: question, sign: '[gives=[mood=question]]'}
