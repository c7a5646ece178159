# What the reception can tell a patient. It names a department and gives no medical advice. The clinic is made up.
# A question that names only a subject gets the first fact about it, so the most general one stands first.
version: 1
facts:
  # Which department
  department-for-pain:
    cases:
      - {when: {part: 目}, say: {wo: 眼科, verb: 受診, by: caller}}
      - {when: {part: [耳, 鼻, 喉]}, say: {wo: 耳鼻科, verb: 受診, by: caller}}
      - {when: {part: 歯}, say: {wo: 歯科, verb: 受診, by: caller}}
      - {when: {part: [首, 肩, 腕, 背中, 腰, 膝, 足]}, say: {wo: 整形外科, verb: 受診, by: caller}}
      - {say: {wo: 内科, verb: 受診, by: caller}}
  department-for-itch:
    cases:
      - {when: {itchy-part: 目}, say: {wo: 眼科, verb: 受診, by: caller}}
      - {when: {itchy-part: [耳, 鼻]}, say: {wo: 耳鼻科, verb: 受診, by: caller}}
      - {say: {wo: 皮膚科, verb: 受診, by: caller}}
  department-for-complaint:
    cases:
      - {when: {complaint: [鼻水, 耳鳴り, めまい]}, say: {wo: 耳鼻科, verb: 受診, by: caller}}
      - {when: {complaint: 湿疹}, say: {wo: 皮膚科, verb: 受診, by: caller}}
      - {say: {wo: 内科, verb: 受診, by: caller}}
  departments:
    about: [診療科, 科, 内科, 眼科, 耳鼻科, 耳鼻咽喉科, 皮膚科, 整形外科, 歯科]
    question: {ga: どんな診療科, verb: ある}
    say: {ga: 内科、眼科、耳鼻科、皮膚科、整形外科、歯科, verb: ある}

  # When and where
  hours:
    goal: book
    about: [診療時間, 診察時間, 受付時間, consulting, 受付, clinic]
    asks: [time, date, 開く]
    question:
      - {wa: 診療時間, is: 何時から}
      - {wa: 受付, is: 何時まで}
    say: {wa: 診療時間, is: 午前9時から午後6時まで}
  closing-days:
    goal: book
    about: [休診日, 休診, 休み, 定休日]
    asks: [date]
    question:
      - {wa: 休診日, is: いつ}
      - {wa: 休み, is: 何曜日}
    say: {wa: 休診日, is: 日曜日と祝日}
  weekend:
    goal: book
    about: [土曜日, 土曜, 日曜日, 日曜, 土日, 週末, 祝日]
    asks: [consulting, 開く, やる, 休み]
    question: {wa: 土曜日の診察, verb: ある}
    say:
      - {wa: 土曜日, made: 午後6時, verb: 診療, ongoing: true, by: office}
      - {wa: 日曜日と祝日, is: 休診}
  emergency:
    about: [emergency, 夜間, 時間外, 緊急]
    question:
      - {wa: 夜間の診察, verb: ある}
      - {wa: 救急外来, verb: ある}
    say:
      - {wa: 夜間や救急の診療, verb: 行う, ongoing: true, negative: true, by: office}
      - {wa: 緊急の場合, ni: 119番, verb: 電話, by: caller}
  access:
    about: [clinic, station]
    asks: [place, 行く, 近い, 最寄り駅]
    question: {wa: クリニック, ni: どこ, verb: ある}
    say: {wa: 当院, is: 駅の東口から徒歩5分}
  parking:
    about: [駐車場, 車, 駐車]
    question: {wa: 駐車場, verb: ある}
    say: {wa: 駐車場, ni: 建物の裏, verb: ある}
  step-free:
    about: [車椅子, バリアフリー]
    question: {wa: 車椅子, verb: 使う, can: true}
    say: {adverb: 車椅子のまま, verb: 受診, by: caller, can: true}

  # The visit
  walk-in:
    goal: book
    about: [予約, 予約制]
    asks: [必要, 要る, 予約制]
    question: {wa: 予約, verb: 必要}
    say: {adverb: ご予約がなくても, verb: 受診, by: caller, can: true}
  waiting:
    goal: book
    about: [待ち時間, 待つ, 混む]
    asks: [duration]
    question: {wa: 待ち時間, is: どのくらい}
    say: {wa: 待ち時間, is: 30分ほど}
  insurance-card:
    goal: book
    about: [insurance-card, 保険, 健康保険]
    question:
      - {wa: 保険証, verb: 要る}
      - {wa: 保険証, verb: 必要}
    say: {wa: 保険証, ni: 受診の際, verb: 持参, by: caller}
  what-to-bring:
    goal: book
    about: [持ち物, first-visit]
    asks: [持ち物, 持つ, 持参, 持っていく]
    question: {wa: 初診の持ち物, is: 何}
    say: {wo: 保険証とお薬手帳, verb: 持参, by: caller}
  referral:
    goal: book
    about: [紹介状]
    question: {wa: 紹介状, verb: 要る}
    say: {adverb: 紹介状がなくても, verb: 受診, by: caller, can: true}
  fee:
    about: [medical-fee, first-visit, consulting]
    asks: [amount, costing]
    question: {wa: 初診料, is: いくら}
    say:
      - {wa: 初診料, is: 3割負担で900円ほど}
      - {wa: 検査やお薬, is: 別料金}
  payment:
    about: [payment-method, 支払い, 払う, 現金]
    question: {wa: クレジットカード, verb: 使う, can: true}
    say: {wa: お支払い, de: 現金かクレジットカード, verb: 願う, by: office}
  prescription:
    about: [処方箋, 薬, pharmacy]
    asks: [place, もらう, 受け取る, 出す]
    question:
      - {wa: 薬, de: どこ, verb: もらう, can: true}
      - {wa: 処方箋, verb: もらう, can: true}
    say:
      - {wa: 処方箋, ni: 診察のあと, verb: 渡す, by: office}
      - {wa: お薬, de: 隣の薬局, verb: 受け取る, by: caller}
  certificate:
    about: [診断書]
    asks: [amount, もらう, 書く]
    question: {wa: 診断書, verb: もらう, can: true}
    say: {wa: 診断書, de: 1通3000円, verb: 発行, ongoing: true, by: office}
  vaccination:
    about: [vaccination, 接種]
    question: {wa: 予防接種, verb: 受ける, can: true}
    say: {wa: 予防接種, de: 内科, verb: 行う, ongoing: true, by: office}
  check-up:
    about: [check-up]
    question: {wa: 健康診断, verb: 受ける, can: true}
    say: {wa: 健康診断, ni: 平日の午前中, verb: 行う, ongoing: true, by: office}
