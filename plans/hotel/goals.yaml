# What a caller wants of a hotel group's reservations centre, and the steps that get it done.
version: 1
roles: [caller, office]
office: ききとりホテルズ予約センター

values:
  name: {type: name, noun: 名前}
  phone: {type: phone, noun: 電話番号}
  date: {type: date, noun: 宿泊日, said: {kara: $, verb: 泊まる, by: caller}}
  nights: {type: nights, noun: 宿泊日数, said: {adverb: $, verb: 泊まる, by: caller}}
  people: {type: people, noun: 人数, said: {de: $, verb: 泊まる, by: caller}}
  # A hotel's name settles both choices.
  area:
    type: choice
    noun: エリア
    options:
      駅前: [駅近, 繁華街, 中心部, 市街地, ききとりイン, ききとりタワー]
      海辺: [海, 海沿い, 海岸, ビーチ, オーシャンビュー, ききとりビーチハウス, ききとりリゾート]
      温泉街: [温泉地, 温泉旅館, 温泉宿, 温泉, ききとり荘, ききとり御殿]
  price:
    type: choice
    noun: 価格帯
    options:
      格安: [安い, 安め, 手頃, 低価格, 安価, リーズナブル, ききとりイン, ききとりビーチハウス, ききとり荘]
      高級: [高め, 贅沢, 豪華, ラグジュアリー, ききとりタワー, ききとりリゾート, ききとり御殿]
  # Other bookings have values of their own, so that they never overwrite the hotel's.
  table-date: {type: date, noun: 来店日}
  table-time: {type: time, noun: 来店時間}
  table-people: {type: people, noun: 利用人数}
  taxi-date: {type: date, noun: 乗車日}
  taxi-time: {type: time, noun: 出発時間}
  taxi-people: {type: people, noun: 利用人数}
  outing-date: {type: date, noun: 利用日}
  outing-people: {type: people, noun: 利用人数}

domain:
  search:
    goal: true
    about: [lodging]
    noun: ホテルのご案内
    wish:
      - {wo: ホテル, verb: 探す, by: office}
      - {wo: $areaのホテル, verb: 探す, by: office}
      - {wo: 宿, verb: 紹介, by: office}
      - {wo: $areaの宿, verb: 紹介, by: office}
      - {wo: 宿泊先, verb: 見つける}
    decomposition: [find-hotel]
  find-hotel: {action: searching, object: lodging, agent: office, constraints: [area-known, price-known], tells: recommendation}

  reserve:
    goal: true
    about: [lodging, guest-room, staying, reserving]
    noun: ご宿泊のご予約
    wish:
      - {wo: ホテル, verb: 予約}
      - {wo: 部屋, verb: 予約}
      - {kara: $date, wo: 部屋, verb: 予約}
      - {wo: 部屋, verb: 取る, by: office}
      - {wo: 予約, verb: 取る}
      - {wo: 宿泊の予約, verb: 願う}
      - {ni: $areaのホテル, verb: 泊まる}
    decomposition: [book-room, stay]
  book-room:
    action: reserving
    object: lodging
    agent: office
    constraints: [area-known, price-known, date-known, nights-known, people-known, name-known, phone-known]
    says: {kara: $date, adverb: $nights, wo: 部屋, owner: caller, verb: 取る}
  stay: {action: staying, object: lodging, agent: caller, tells: booked-hotel}

  cancel:
    goal: true
    about: [cancelling, cancellation-fee]
    noun: ご予約のキャンセル
    wish:
      - {wo: 予約, verb: キャンセル}
      - {wo: ホテルの予約, verb: 取り消す}
      - {wo: 部屋, verb: キャンセル, by: office}
      - {wo: 宿泊, verb: 取りやめる}
    decomposition: [strike-out]
  strike-out:
    action: cancelling
    object: reserving
    agent: office
    constraints: [date-known, name-known]
    says: {wo: $dateからのご予約, verb: 取り消す}

  change:
    goal: true
    about: [altering]
    noun: ご予約のご変更
    wish:
      - {wo: 予約, verb: 変更}
      - {wo: 予約した$, verb: 変更}
      - {wo: $, verb: 変える}
      - {wo: $, verb: 変更, by: office}
    any: [date, nights, people]
    decomposition: [amend-booking]
  amend-booking:
    {action: altering, object: reserving, agent: office, constraints: [name-known], says: {adverb: そのように, verb: 変更}}

  # These have no wish: they are followed in a dialogue, but the office does not take them.
  dine:
    goal: true
    about: [eatery, cuisine, reserving]
    decomposition: [book-table, give-table-date, give-table-time, give-table-people]
  book-table: {action: reserving, object: eatery, agent: office}

  ride:
    goal: true
    about: [taxi, reserving]
    decomposition: [book-taxi, give-taxi-date, give-taxi-time, give-taxi-people]
  book-taxi: {action: reserving, object: taxi, agent: office}

  go-out:
    goal: true
    about: [sight, sightseeing, shop]
    decomposition: [find-sight, give-outing-date, give-outing-people]
  find-sight: {action: searching, object: sight, agent: office}

  give-area: {value: area, effects: [area-known]}
  give-price: {value: price, effects: [price-known]}
  give-date: {value: date, effects: [date-known]}
  give-nights: {value: nights, effects: [nights-known]}
  give-people: {value: people, effects: [people-known]}
  give-name: {value: name, effects: [name-known]}
  give-phone: {value: phone, effects: [phone-known]}
  give-table-date: {value: table-date}
  give-table-time: {value: table-time}
  give-table-people: {value: table-people}
  give-taxi-date: {value: taxi-date}
  give-taxi-time: {value: taxi-time}
  give-taxi-people: {value: taxi-people}
  give-outing-date: {value: outing-date}
  give-outing-people: {value: outing-people}
