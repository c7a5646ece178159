# What a caller wants of a conference office, and the steps that get it done.
version: 1
roles: [caller, office]
office: 国際会議事務局

values:
  name: {type: name, noun: 名前}
  affiliation: {type: affiliation, noun: 所属}
  address: {type: address, noun: 住所}
  phone: {type: phone, noun: 電話番号}
  category:
    type: choice
    noun: 参加区分
    options: {学生: [student], 会員: [member], 一般: [会社, 会社員, 社会人, 非会員, 企業]}
  date: {type: date, noun: 宿泊日, said: {kara: $, verb: 泊まる, by: caller}}
  nights: {type: nights, noun: 宿泊日数, said: {adverb: $, verb: 泊まる, by: caller}}
  people: {type: people, noun: 人数, said: {de: $, verb: 参加, by: caller}}

domain:
  register:
    goal: true
    about: [registration, registration-form, applying, attending]
    noun: 会議へのお申し込み
    wish:
      - {ni: 会議, verb: 申し込む}
      - {ni: 会議, verb: 参加}
      - {wo: 参加登録, verb: 願う}
      - {wo: 登録用紙, verb: 送る, by: office}
      - {ni: 会議, verb: 登録}
      - {ni: 会議, verb: 出る}
    decomposition: [send-form, return-form, give-name, give-affiliation, give-phone]
    effects: [registered]
  send-form:
    {action: sending, object: registration-form, agent: office, constraints: [address-known], effects: [has-form], says: {wo: 登録用紙, verb: 送る}}
  return-form:
    {action: sending, object: registration-form, agent: caller, constraints: [has-form], says: {madeni: 7月10日, verb: 返送}}

  fee:
    goal: true
    about: [registration-fee, discount]
    decomposition: [tell-fee]
  tell-fee: {value: amount, agent: office, constraints: [category-known]}
  give-category: {value: category, about: [student, member, student-card, academic-society], effects: [category-known]}

  pay:
    goal: true
    about: [paying, payment, payment-method, bank-transfer, credit-card, bank-account, payment-slip, invoice, receipt]
    decomposition: [pay-fee, issue-receipt]
  pay-fee: {action: paying, object: fee, agent: caller, effects: [paid]}
  issue-receipt: {action: transferring, object: certificate, agent: office, constraints: [paid]}

  cancel:
    goal: true
    about: [cancelling, cancellation, cancellation-form, refund]
    noun: キャンセル
    wish:
      - {wo: 登録, verb: 取り消す}
      - {wo: 参加, verb: キャンセル}
      - {wo: 申し込み, verb: 取り消す, by: office}
      - {wo: 会議, verb: 欠席}
      - {wo: 出席, verb: 取りやめる}
    decomposition: [find-record, strike-out, give-refund]
  find-record: {action: searching, object: registration, agent: office, constraints: [name-known], effects: [record-found]}
  strike-out:
    {action: cancelling, object: procedure, agent: office, constraints: [record-found], effects: [cancelled], says: {wo: 申し込み, owner: caller, verb: 取り消す}}
  give-refund:
    {action: transferring, object: fee, agent: office, constraints: [cancelled], says: {wa: 代金, adverb: 手数料を引いて, verb: 返す}}

  change:
    goal: true
    about: [altering, amendment, change-form]
    noun: 登録内容のご変更
    wish:
      - {wo: 登録した$, verb: 変更}
      - {wo: $, verb: 変える}
      - {wo: $, verb: 直す, by: office}
      - {wo: $, verb: 訂正, by: office}
      - {ga: $, verb: 変わる, past: true}
    any: [address, phone, affiliation]
    decomposition: [find-record, amend-record]
  amend-record:
    {action: altering, object: information, agent: office, constraints: [record-found], says: {adverb: そのように, verb: 変更}}

  submit-paper:
    goal: true
    about: [submission, paper, summary, review]
    noun: 論文のご投稿
    wish:
      - {wo: 論文, verb: 投稿}
      - {wo: 論文, verb: 発表}
      - {wo: 論文, verb: 出す}
      - {ni: 発表, verb: 応募}
      - {wo: 研究, verb: 発表}
      - {de: 会議, verb: 発表}
    decomposition: [write-paper, send-paper, send-result]
  write-paper: {action: writing, object: publication, agent: caller, effects: [written]}
  send-paper:
    {action: sending, object: paper, agent: caller, constraints: [written], effects: [submitted], says: {madeni: 3月15日, wo: 要旨, verb: 送る}}
  send-result:
    action: communicating
    object: result
    agent: office
    constraints: [submitted, name-known, affiliation-known]
    says: {wa: 審査の結果, madeni: 4月末, verb: 知らせる}

  program:
    goal: true
    about: [programme, session, talk, presenter, interpreting, presentation-equipment, schedule]
    decomposition: [send-programme, tell-time]
  send-programme: {action: sending, object: programme, agent: office, constraints: [address-known]}
  tell-time: {value: time, agent: office}

  access:
    goal: true
    about: [transport-stop, vehicle, route, car-park, map, fare, riding]
    decomposition: [go-to-venue]
  go-to-venue: {action: moving, object: venue, agent: caller}

  hotel:
    goal: true
    about: [lodging, guest-room, room-rate, staying]
    noun: ホテルのご予約
    wish:
      - {wo: ホテル, verb: 予約}
      - {wo: ホテル, verb: 取る, by: office}
      - {wo: 宿泊, verb: 申し込む}
      - {wo: 部屋, verb: 押さえる, by: office}
      - {ni: ホテル, verb: 泊まる}
      - {wo: ホテル, verb: 手配, by: office}
    decomposition: [book-room, stay]
  book-room:
    action: reserving
    object: lodging
    agent: office
    constraints: [name-known, date-known, nights-known]
    says: {wo: 会場の隣のホテル, verb: 取る}
  stay: {action: staying, object: lodging, agent: caller}

  social:
    goal: true
    about: [party, trip, companion, food]
    noun: 懇親会のお申し込み
    wish:
      - {ni: 懇親会, verb: 参加}
      - {ni: 懇親会, verb: 申し込む}
      - {ni: 懇親会, verb: 出る}
    decomposition: [join-event]
  join-event:
    action: attending
    object: party
    agent: caller
    constraints: [name-known, people-known]
    says: {wo: 懇親会の席, verb: 用意, by: office}

  give-name: {value: name, effects: [name-known]}
  give-affiliation: {value: affiliation, effects: [affiliation-known]}
  give-address: {value: address, effects: [address-known]}
  give-phone: {value: phone}
  give-date: {value: date, effects: [date-known]}
  give-nights: {value: nights, effects: [nights-known]}
  give-people: {value: people, effects: [people-known]}
