# What the reservations centre can tell a caller. The hotels are made up.
# A question that names only a subject gets the first fact about it, so the most general one stands first.
version: 1
facts:
  # Choosing a hotel
  recommendation:
    goal: search
    about: [おすすめ, 勧める]
    question: {wa: おすすめのホテル, verb: ある}
    cases:
      - {when: {area: 駅前, price: 格安}, say: [{ni: 駅前, ga: ききとりイン, verb: ある}, {wa: 料金, is: お一人様1泊6000円}]}
      - {when: {area: 駅前, price: 高級}, say: [{ni: 駅前, ga: ききとりタワー, verb: ある}, {wa: 料金, is: お一人様1泊1万8000円}]}
      - {when: {area: 海辺, price: 格安}, say: [{ni: 海辺, ga: ききとりビーチハウス, verb: ある}, {wa: 料金, is: お一人様1泊7000円}]}
      - {when: {area: 海辺, price: 高級}, say: [{ni: 海辺, ga: ききとりリゾート, verb: ある}, {wa: 料金, is: お一人様1泊2万5000円}]}
      - {when: {area: 温泉街, price: 格安}, say: [{ni: 温泉街, ga: ききとり荘, verb: ある}, {wa: 料金, is: お一人様1泊8000円}]}
      - {when: {area: 温泉街, price: 高級}, say: [{ni: 温泉街, ga: ききとり御殿, verb: ある}, {wa: 料金, is: お一人様1泊3万円}]}
  booked-hotel:
    cases:
      - {when: {area: 駅前, price: 格安}, say: {wa: ホテル, is: 駅前のききとりイン}}
      - {when: {area: 駅前, price: 高級}, say: {wa: ホテル, is: 駅前のききとりタワー}}
      - {when: {area: 海辺, price: 格安}, say: {wa: ホテル, is: 海辺のききとりビーチハウス}}
      - {when: {area: 海辺, price: 高級}, say: {wa: ホテル, is: 海辺のききとりリゾート}}
      - {when: {area: 温泉街, price: 格安}, say: {wa: ホテル, is: 温泉街のききとり荘}}
      - {when: {area: 温泉街, price: 高級}, say: {wa: ホテル, is: 温泉街のききとり御殿}}
  rate:
    goal: reserve
    about: [room-rate, hotel, guest-room, staying, 泊]
    asks: [amount, costing]
    question:
      - {wa: 宿泊料金, is: いくら}
      - {wa: 部屋代, adverb: いくら, verb: かかる}
    cases:
      - {when: {area: 駅前, price: 格安}, say: {wa: ききとりイン, is: お一人様1泊6000円}}
      - {when: {area: 駅前, price: 高級}, say: {wa: ききとりタワー, is: お一人様1泊1万8000円}}
      - {when: {area: 海辺, price: 格安}, say: {wa: ききとりビーチハウス, is: お一人様1泊7000円}}
      - {when: {area: 海辺, price: 高級}, say: {wa: ききとりリゾート, is: お一人様1泊2万5000円}}
      - {when: {area: 温泉街, price: 格安}, say: {wa: ききとり荘, is: お一人様1泊8000円}}
      - {when: {area: 温泉街, price: 高級}, say: {wa: ききとり御殿, is: お一人様1泊3万円}}
  access:
    goal: search
    about: [station, hotel]
    asks: [place, duration, 近い, 遠い, 歩く, 徒歩, 最寄り駅]
    question:
      - {kara: 駅, adverb: どのくらい, verb: かかる}
      - {wa: ホテル, kara: 駅, verb: 近い}
    cases:
      - {when: {area: 駅前}, say: {wa: 駅前のホテル, is: 駅から徒歩3分}}
      - {when: {area: 海辺}, say: {wa: 海辺のホテル, is: 駅からバスで15分}}
      - {say: {wa: 温泉街のホテル, is: 駅からバスで30分}}
  shuttle:
    goal: search
    about: [shuttle, 迎える, バス]
    question:
      - {wa: 送迎バス, verb: ある}
      - {wa: 駅からの送迎, verb: ある}
    say: {kara: 駅, ga: 無料の送迎バス, verb: 出る, ongoing: true}
  parking-fee:
    goal: search
    about: [駐車料金, car-park]
    asks: [amount, costing]
    question: {wa: 駐車料金, is: いくら}
    say: {wa: 駐車料金, is: 1泊1000円}
  parking:
    goal: search
    about: [car-park, 車, 駐車, 止める]
    question: {wa: 駐車場, verb: ある}
    say: {wa: 駐車場, adverb: どのホテルにも, verb: ある}

  # Arriving and leaving
  check-in:
    goal: reserve
    about: [チェックイン]
    asks: [time, date]
    question: {wa: チェックイン, is: 何時から}
    say: {wa: チェックイン, is: 午後3時から}
  check-out:
    goal: reserve
    about: [チェックアウト]
    asks: [time, date, deadline]
    question: {wa: チェックアウト, is: 何時}
    say: {wa: チェックアウト, is: 午前11時まで}
  late-check-out:
    goal: reserve
    about: [レイトチェックアウト, 延長]
    question: {wa: レイトチェックアウト, verb: できる}
    say: {made: 午後1時, de: 1時間1000円, verb: 延長, by: caller, can: true}
  curfew:
    goal: reserve
    about: [門限]
    question: {wa: 門限, verb: ある}
    say: {wa: 門限, verb: ある, negative: true}
  luggage:
    goal: reserve
    about: [luggage, クローク]
    asks: [預ける, 預かる, 置く]
    question: {wa: 荷物, verb: 預ける, can: true}
    say: {wa: お荷物, de: フロント, verb: 預かる, by: office}

  # Paying
  payment:
    goal: reserve
    about: [支払い, 支払い方法, 払う, 支払う, 精算]
    asks: [method, date]
    question:
      - {wa: 支払い, is: いつ}
      - {wa: 支払いの方法, adverb: どう, verb: なる, ongoing: true}
    say: {wa: お支払い, de: ご到着時に現金かクレジットカード, verb: 願う, by: office}
  credit-card:
    goal: reserve
    about: [クレジットカード, カード]
    question:
      - {wa: クレジットカード, verb: 使う, can: true}
      - {de: カード, verb: 払う, can: true}
    say: {wa: クレジットカード, verb: 利用, by: caller, can: true}
  receipt:
    goal: reserve
    about: [receipt]
    question: {wa: 領収書, verb: もらう, can: true}
    say: {wa: 領収書, de: フロント, verb: 渡す, by: office}
  cancellation-fee:
    goal: cancel
    about: [cancellation-fee]
    asks: [amount, costing, date]
    question:
      - {wa: キャンセル料, verb: かかる}
      - {wa: キャンセル料, is: いくら}
    say:
      - {wa: キャンセル料, is: 前日まで無料}
      - {wa: 当日, is: 宿泊料金の全額}
  child-rate:
    goal: reserve
    about: [子供料金, child, 子供, 小学生, 添い寝]
    asks: [amount, costing]
    question: {wa: 子供の料金, is: いくら}
    say:
      - {wa: 小学生, is: 大人の半額}
      - {wa: 幼児の添い寝, is: 無料}

  # Meals
  breakfast:
    goal: reserve
    about: [朝食, 朝ご飯, 朝食付き]
    asks: [つく, including, 込み, amount]
    question: {wa: 朝食, verb: つく, ongoing: true}
    say: {wa: 料金, is: すべて朝食付き}
  breakfast-time:
    goal: reserve
    about: [朝食, 朝ご飯]
    asks: [time]
    question: {wa: 朝食, is: 何時から}
    say: {wa: 朝食, is: 7時から10時まで}
  restaurant:
    goal: dine
    about: [restaurant, 夕食, 併設]
    question: {wa: レストラン, verb: ある}
    say:
      - {wa: レストラン, ni: 各ホテルの1階, verb: ある}
      - {wa: お席のご予約, de: フロント, verb: 受け付ける, ongoing: true, by: office}

  # In the hotel
  internet:
    goal: search
    about: [internet]
    question:
      - {wa: 部屋のWi-Fi, verb: 使う, can: true}
      - {de: 部屋, wa: インターネット, verb: 使う, can: true}
    say: {wa: お部屋のWi-Fi, adverb: 無料で, verb: 利用, by: caller, can: true}
  bath:
    goal: search
    about: [bath]
    question: {wa: 大浴場, verb: ある}
    say: {wa: 大浴場, adverb: どのホテルにも, verb: ある}
  bath-time:
    goal: search
    about: [bath]
    asks: [time]
    question: {wa: 大浴場, is: 何時まで}
    say: {wa: 大浴場, is: 午後3時から深夜0時まで}
  smoking:
    goal: search
    about: [smoking-rule, たばこ, 吸う]
    question:
      - {wa: 禁煙室, verb: ある}
      - {wa: たばこ, verb: 吸う, can: true}
    say:
      - {wa: お部屋, is: すべて禁煙}
      - {wa: 喫煙所, ni: 1階, verb: ある}
  amenities:
    goal: search
    about: [amenity]
    question:
      - {wa: アメニティ, verb: ある}
      - {wa: 歯ブラシ, verb: ある}
    say: {ni: お部屋, wo: タオルや歯ブラシ、浴衣など, verb: 用意, by: office}
  laundry:
    goal: search
    about: [laundry, 洗濯]
    question: {wa: コインランドリー, verb: ある}
    say: {wa: コインランドリー, ni: 2階, verb: ある}
  pets:
    goal: search
    about: [ペット, 犬, 猫]
    asks: [泊まる, 一緒, 連れる, 同伴]
    question: {wa: ペット, is: 大丈夫}
    say: {wa: ペットとのご宿泊, verb: 受け付ける, ongoing: true, negative: true, by: office}
  step-free:
    goal: search
    about: [バリアフリー, 車椅子]
    question: {wa: バリアフリーの部屋, verb: ある}
    say: {wa: バリアフリーのお部屋, adverb: どのホテルにも, verb: ある}

  # Going out
  taxi:
    goal: ride
    about: [taxi]
    asks: [呼ぶ, 手配, 予約]
    question: {wa: タクシー, verb: 呼ぶ, can: true}
    say: {wa: タクシー, de: ホテルのフロント, verb: 手配, by: office}
  sights:
    goal: go-out
    about: [sight, sightseeing]
    question: {ni: 近く, ga: 観光地, verb: ある}
    cases:
      - {when: {area: 駅前}, say: {ni: 駅の近く, ga: お城と美術館, verb: ある}}
      - {when: {area: 海辺}, say: {ni: 海辺, ga: 水族館, verb: ある}}
      - {say: {ni: 温泉街, ga: 神社と足湯, verb: ある}}
