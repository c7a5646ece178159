# What the office can tell a caller. The conference is made up.
version: 1
facts:
  fee:
    goal: fee
    about: [registration-fee, 料金, 費用, 会費]
    asks: [amount]
    question: [{wa: 参加費, is: いくら}, {wa: 登録費, adverb: いくら, verb: かかる}]
    cases:
      - {when: {category: 学生}, say: {wa: 学生の参加費, is: 1万2000円}}
      - {when: {category: 会員}, say: {wa: 会員の参加費, is: 3万5000円}}
      - {say: {wa: 一般の参加費, is: 4万円}}
  registration-deadline:
    goal: register
    about: [registration, registration-form, applying]
    asks: [date, deadline, 間に合う]
    question: [{wa: 申し込みの締め切り, is: いつ}]
    say: {wa: 申し込みの締め切り, is: 7月10日}
  car-park:
    goal: access
    about: [car-park]
    question: [{wa: 駐車場, verb: ある}]
    say: {wa: 駐車場, ni: 会場の地下, verb: ある}
