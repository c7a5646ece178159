# What a patient wants of a clinic's reception, and the steps that get it done.
version: 1
roles: [caller, office]
office: ききとりクリニック

values:
  name: {type: name, noun: 名前}
  date: {type: date, noun: 予約日}
  time: {type: time, noun: 予約時間, said: {ni: $, verb: 来る, by: caller}}
  part:
    type: choice
    noun: 痛む場所
    options:
      目: [eye]
      耳: [ear]
      鼻: []
      喉: [throat]
      歯: [tooth, 歯痛]
      頭: [head, 頭痛, 片頭痛]
      お腹: [belly, 腹痛, 胃痛]
      胸: [胸痛]
      首: []
      肩: [肩こり]
      腕: [arm]
      背中: [背骨]
      腰: [腰痛]
      膝: []
      足: [leg]
  itchy-part:
    type: choice
    noun: かゆい場所
    options: {目: [eye], 耳: [ear], 鼻: [], 頭: [head], 顔: [頬], 背中: [], 腕: [arm], 足: [leg], 体: [skin, 全身, belly, 首, 胸]}
  complaint:
    type: choice
    noun: 症状
    options:
      熱: [fever]
      咳: [痰, 咳き込む]
      鼻水: [鼻づまり, くしゃみ]
      寒気: [悪寒]
      吐き気: [嘔吐, 吐く, 胸やけ, 胃もたれ]
      下痢: []
      だるさ: [だるい, 倦怠感]
      めまい: [立ちくらみ, ふらつく]
      耳鳴り: []
      湿疹: [rash]
  since:
    type: choice
    noun: 症状が出た時期
    options:
      今日: [今朝, 本日, さっき, 先ほど]
      昨日: [昨夜, 昨晩, ゆうべ]
      数日前: [一昨日, 先日, 2日前, 3日前, 4日前, 5日前, 二日前, 三日前]
      先週以前: [先週, 先々週, 先月, 去年, 以前, ずっと, 1週間前, 2週間前, 1か月前]

domain:
  # A complaint is a wish made by saying how things are.
  pain:
    goal: true
    about: [pain, aching]
    noun: 痛みのご相談
    wish:
      - {ga: $part, verb: 痛い}
      - {kara: $since, ga: $part, verb: 痛い}
      - {ga: $part, verb: 痛む}
      - {ni: $part, ga: 痛み, verb: ある}
      - {ga: $partの痛み, verb: ひどい}
    decomposition: [direct-pain, give-part, give-since, offer-visit]
  direct-pain: {agent: office, tells: department-for-pain}

  itch:
    goal: true
    about: [itch]
    noun: かゆみのご相談
    wish:
      - {ga: $itchy-part, verb: かゆい}
      - {kara: $since, ga: $itchy-part, verb: かゆい}
      - {ni: $itchy-part, ga: かゆみ, verb: ある}
    decomposition: [direct-itch, give-itchy-part, give-since, offer-visit]
  direct-itch: {agent: office, tells: department-for-itch}

  feel-ill:
    goal: true
    about: [symptom]
    noun: 症状のご相談
    wish:
      - {ga: $complaint, verb: ある}
      - {kara: $since, ga: $complaint, verb: ある}
      - {ga: $complaintの症状, verb: ある}
      - {ga: $complaint, verb: 続く, ongoing: true}
      - {ga: $complaint, verb: ひどい}
      - {ga: $complaintの症状, verb: 出る, ongoing: true}
      - {ga: 具合, verb: 悪い}
      - {ga: 体調, verb: 悪い}
    decomposition: [direct-complaint, give-complaint, give-since, offer-visit]
  direct-complaint: {agent: office, tells: department-for-complaint}
  offer-visit: {agent: office, says: {wa: ご予約, de: このお電話, verb: 受け付ける, ongoing: true}}

  book:
    goal: true
    about: [reserving, consulting, first-visit, medical-department]
    noun: 診察のご予約
    wish:
      - {wo: 診察, verb: 予約}
      - {wo: 予約, verb: 取る}
      - {wo: 診察の予約, verb: 願う}
      - {ni: $date, verb: 受診}
      - {wo: 診察, verb: 受ける}
      - {verb: 診る, by: office}
    decomposition: [book-visit, bring-card]
  book-visit:
    action: reserving
    object: consulting
    agent: office
    constraints: [date-known, time-known, name-known]
    says: {ni: $dateの$time, wo: ご予約, verb: 取る}
  bring-card: {action: having, object: insurance-card, agent: caller, says: {wa: 当日, wo: 保険証, verb: 持参}}

  cancel:
    goal: true
    about: [cancelling]
    noun: ご予約のキャンセル
    wish:
      - {wo: 予約, verb: キャンセル}
      - {wo: 診察の予約, verb: 取り消す}
      - {wo: $dateの予約, verb: キャンセル, by: office}
    decomposition: [strike-out]
  strike-out:
    {action: cancelling, object: reserving, agent: office, constraints: [date-known, name-known], says: {wo: $dateのご予約, verb: 取り消す}}

  change:
    goal: true
    about: [altering]
    noun: ご予約のご変更
    wish:
      - {wo: 予約, verb: 変更}
      - {wo: $, verb: 変える}
      - {wo: $, verb: 変更, by: office}
      - {wo: $, verb: ずらす}
    any: [date, time]
    decomposition: [amend-booking]
  amend-booking:
    {action: altering, object: reserving, agent: office, constraints: [name-known], says: {adverb: そのように, verb: 変更}}

  give-part: {value: part}
  give-itchy-part: {value: itchy-part}
  give-complaint: {value: complaint}
  give-since: {value: since}
  give-date: {value: date, effects: [date-known]}
  give-time: {value: time, effects: [time-known]}
  give-name: {value: name, effects: [name-known]}
