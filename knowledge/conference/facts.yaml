# What the office can tell a caller. The conference is made up.
# A question that names only a subject gets the first fact about it, so the most general one stands first.
version: 1
facts:
  # Fees
  fee:
    goal: fee
    about: [registration-fee, registration, 参加, 申し込む]
    asks: [amount, costing]
    question:
      - {wa: 参加費, is: いくら}
      - {wa: 登録費, adverb: いくら, verb: かかる}
    cases:
      - {when: {category: 学生}, say: {wa: 学生の参加費, is: 1万2000円}}
      - {when: {category: 会員}, say: {wa: 会員の参加費, is: 3万5000円}}
      - {say: {wa: 一般の参加費, is: 4万円}}
  student-discount:
    goal: fee
    about: [student, 学割, 学生割引]
    asks: [discount, 割引, 安い, amount]
    question: {wa: 学生の割引, verb: ある}
    say:
      - {wa: 学生の参加費, is: 1万2000円}
      - {de: 受付, wo: 学生証, verb: 提示, by: caller}
  member-discount:
    goal: fee
    about: [会員, 会員割引, academic-society]
    asks: [割引, 会員割引, 安い, 同じ]
    question: {wa: 会員の割引, verb: ある}
    say:
      - {wa: 会員の参加費, is: 3万5000円}
      - {mo: 協賛学会の会員の方, is: 同じ金額}
  discounts:
    goal: fee
    about: [割引, 値引き]
    question: {wa: 参加費の割引, verb: ある}
    say: {wa: 割引, ni: 学生と会員の方, verb: ある}
  group-discount:
    goal: fee
    about: [団体割引, 団体, グループ]
    question:
      - {wa: 団体割引, verb: ある}
      - {wa: 団体の割引, verb: ある}
    say: {wa: 団体割引, verb: ある, negative: true}
  early-discount:
    goal: fee
    about: [早期割引, 早期登録, 早期]
    question: {wa: 早期割引, verb: ある}
    say: {wa: 早期割引, verb: ある, negative: true}
  one-day:
    goal: fee
    about: [registration-fee, 参加, 出る]
    asks: [だけ, のみ]
    question: {wa: 初日だけの参加, verb: できる}
    say: {wa: 参加費, adverb: 1日だけのご参加でも, is: 同じ金額}
  fee-includes:
    goal: fee
    about: [registration-fee, 予稿集]
    asks: [including, 込み, 入る]
    question: {ni: 参加費, ga: 何, verb: 入る, ongoing: true}
    say:
      - {wa: 参加費, is: 予稿集と昼食の代金を含んだ金額}
      - {wa: 懇親会, is: 別料金}
  tax:
    goal: fee
    about: [消費税, 税込み, 税別, 税, 税金]
    question:
      - {wa: 参加費, is: 税込み}
      - {wa: 消費税, is: 別}
    say: {wa: 料金, adverb: すべて, is: 税込み}
  student-proof:
    goal: fee
    about: [student-card, 証明, 証明書]
    question:
      - {wa: 学生証, verb: 要る}
      - {wa: 学生の証明, verb: 必要}
    say: {wa: 学生の方, de: 当日の受付, wo: 学生証, verb: 提示, by: caller}
  companion-fee:
    goal: fee
    about: [companion, 家族, 妻, 夫, 家内, 主人]
    asks: [amount, 一緒, 連れる, 参加, 同伴, 行く, 来る]
    question: {wa: 同伴者の参加費, is: いくら}
    say: {wa: 同伴者の参加費, is: 5000円}

  # Registration
  registration-deadline:
    goal: register
    about: [registration, registration-form, 申し込む, 返送, 参加]
    asks: [date, 間に合う, 締め切る, 過ぎる, まだ]
    question:
      - {wa: 申し込みの締め切り, is: いつ}
      - {wa: 登録用紙, madeni: いつ, verb: 送る}
    say: {wa: 申し込みの締め切り, is: 7月10日}
  how-to-register:
    goal: register
    about: [registration, 申し込む, 参加, 手続き]
    asks: [method, 手続き, 必要, 要る]
    question: {wa: 登録の手続き, adverb: どのように, verb: する}
    say:
      - {wa: お申し込み, de: このお電話, verb: 受け付ける, ongoing: true, by: office}
      - {wa: 登録用紙, adverb: そのあと, verb: 送る, by: office}
  on-site-registration:
    goal: register
    about: [registration, 申し込む]
    asks: [当日, 当日登録]
    question: {wa: 当日の登録, verb: できる}
    say: {mo: 当日, de: 会場の受付, verb: 登録, by: caller, can: true}
  online-registration:
    goal: register
    about: [registration, registration-form, 申し込む]
    asks: [インターネット, ネット, ホームページ, ウェブ, メール, ファックス, オンライン]
    question: {de: インターネット, verb: 登録, can: true}
    say: {wa: お申し込み, de: お電話と郵送だけ, verb: 受け付ける, ongoing: true, by: office}
  get-form:
    goal: register
    about: [registration-form]
    asks: [place, もらう]
    question: {wa: 申込書, de: どこ, verb: もらう, can: true}
    say: {wa: 登録用紙, kara: 事務局, verb: 郵送, ongoing: true, by: office}
  fill-in-form:
    goal: register
    about: [registration-form]
    asks: [書く, 記入]
    question: {ni: 登録用紙, wo: 何, verb: 書く}
    say: {ni: 登録用紙, wo: お名前とご所属とご住所, verb: 記入, by: caller}
  who-may-attend:
    goal: register
    about: [誰, 一般, 非会員, 高校生, 資格]
    asks: [参加, 聴講, 資格]
    question: {wa: 参加の資格, verb: 必要}
    say: {adverb: どなたでも, verb: 参加, by: caller, can: true}
  substitute:
    goal: change
    about: [代理, 代わり, 参加者, 出席者]
    asks: [参加, 出席, 出る, 行く, 申し込む, 交代, 変更, 変える, 替える]
    question: {wa: 代理の出席, verb: できる}
    say: {mo: 代理の方, verb: 参加, by: caller, can: true}
  badge:
    goal: register
    about: [badge]
    asks: [place, date, もらう, 受け取る, 届く, 送る]
    question: {wa: 名札, de: どこ, verb: もらう, can: true}
    say: {wa: 名札, de: 当日の受付, verb: 渡す, by: office}
  what-to-bring:
    goal: register
    about: [持ち物, 当日]
    asks: [持ち物, 持つ, 持参, 持っていく]
    question: {wa: 当日の持ち物, is: 何}
    say: {wa: 当日, wo: 登録の確認書, verb: 持参, by: caller}

  # Payment
  payment-method:
    goal: pay
    about: [payment, 払う, 支払う, 支払い方法, registration-fee]
    asks: [method, bank-transfer, 支払い方法, 振り込む]
    question:
      - {wa: 支払いの方法, adverb: どう, verb: なる, ongoing: true}
      - {wa: 参加費, adverb: どうやって, verb: 払う}
    say: {wa: お支払い, de: 銀行振込かクレジットカード, verb: 願う, by: office}
  payment-deadline:
    goal: pay
    about: [payment, 払う, 支払う, 振り込む, 支払期限, registration-fee]
    asks: [date]
    question:
      - {wa: 支払いの期限, is: いつ}
      - {wa: 参加費, madeni: いつ, verb: 振り込む}
    say: {wa: お支払いの期限, is: 7月20日}
  credit-card:
    goal: pay
    about: [credit-card]
    question:
      - {wa: クレジットカード, verb: 使う, can: true}
      - {de: カード, verb: 払う, can: true}
    say: {wa: クレジットカード, verb: 利用, by: caller, can: true}
  pay-on-site:
    goal: pay
    about: [払う, 支払う, 支払い, 現金, 当日払い]
    asks: [当日, 現金, 当日払い, 受付]
    question: {wa: 参加費, de: 当日の受付, verb: 払う, can: true}
    say: {de: 当日の受付, adverb: 現金でも, verb: 支払う, by: caller, can: true}
  bank-account:
    goal: pay
    about: [bank-account, 振り込む, 振り込み]
    asks: [bank-account, place, 書く]
    question: {wa: 振込先, is: どこ}
    say: {wa: 振込先の口座番号, ni: 登録用紙, verb: 記載, ongoing: true}
  transfer-charge:
    goal: pay
    about: [振込手数料, 振り込み, 振り込む]
    asks: [振込手数料, 手数料, 持つ]
    question: {wa: 振込手数料, verb: かかる}
    say: {wa: 振込手数料, is: お客様のご負担}
  currency:
    goal: pay
    about: [ドル, 外貨, 日本円]
    question: {de: ドル, verb: 払う, can: true}
    say: {wa: お支払い, de: 日本円, verb: 願う, by: office}
  receipt:
    goal: pay
    about: [領収書, 領収証]
    asks: [もらう, いただく, 出す, 出る, 発行, ほしい, date, 渡す]
    question: {wa: 領収書, verb: もらう, can: true}
    say: {wa: 領収書, de: 当日の受付, verb: 渡す, by: office}
  receipt-name:
    goal: pay
    about: [宛名]
    question:
      - {wa: 領収書の宛名, verb: 指定, can: true}
      - {wa: 宛名, ni: 会社, verb: する, can: true}
    say: {wa: 領収書の宛名, de: 登録用紙, verb: 指定, by: caller, can: true}
  invoice:
    goal: pay
    about: [請求書]
    asks: [もらう, いただく, 出す, 発行, 送る, ほしい, 要る, 必要]
    question: {wa: 請求書, verb: もらう, can: true}
    say: {wa: 請求書, adverb: 登録用紙と一緒に, verb: 送る, by: office}

  # Cancelling
  cancellation-fee:
    goal: cancel
    about: [cancellation, キャンセル料, 取消料, 違約金, 取り消す, 手数料]
    asks: [amount, costing, 取る]
    question:
      - {wa: キャンセル料, is: いくら}
      - {wa: キャンセルの手数料, verb: かかる}
    say: {wa: キャンセルの手数料, is: 3000円}
  cancellation-deadline:
    goal: cancel
    about: [cancellation, 取り消す]
    asks: [date, できる]
    question: {wa: キャンセルの期限, is: いつ}
    say: {wa: キャンセル, made: 7月31日, verb: 受け付ける, ongoing: true, by: office}
  refund:
    goal: cancel
    about: [refund, 戻る, 返る, 返す, 払い戻す]
    asks: [amount, refund, 全額, お金, registration-fee, 代金]
    question:
      - {wa: 参加費の返金, verb: ある}
      - {wa: 払ったお金, verb: 戻る}
    say: {wa: 参加費, adverb: 7月31日までのキャンセルなら手数料の3000円を引いて, verb: 返す, by: office}
  refund-date:
    goal: cancel
    about: [refund, 戻る, 払い戻す]
    asks: [date, method]
    question: {wa: 返金, is: いつごろ}
    say: {wa: ご返金, is: 9月末に銀行振込で行う予定}

  # Papers
  paper-deadline:
    goal: submit-paper
    about: [summary, 論文, 原稿, submission, 発表]
    asks: [date, 間に合う, 締め切る, 送る, 出す, 提出, 過ぎる, 延びる]
    question:
      - {wa: 論文の締め切り, is: いつ}
      - {wa: 要旨, madeni: いつ, verb: 出す}
    say: {wa: 論文の要旨の締め切り, is: 3月15日}
  final-paper:
    goal: submit-paper
    about: [最終原稿, 最終稿, フルペーパー]
    asks: [date]
    question: {wa: 最終原稿の締め切り, is: いつ}
    say: {wa: 最終原稿の締め切り, is: 6月15日}
  review-result:
    goal: submit-paper
    about: [review, 結果, 審査結果, 査読結果, 採否, 合否, 採択通知]
    asks: [date, method]
    question:
      - {wa: 審査の結果, adverb: いつ, verb: 分かる}
      - {wa: 結果の通知, adverb: いつ, verb: 届く}
    say: {wa: 審査の結果, madeni: 4月末, de: メール, verb: 知らせる, by: office}
  review:
    goal: submit-paper
    about: [査読, 審査]
    asks: [method, 査読]
    question: {wa: 論文の査読, verb: ある}
    say: {wa: 論文, de: プログラム委員会, verb: 審査, by: office}
  paper-length:
    goal: submit-paper
    about: [paper, summary, ページ数]
    asks: [ページ, ページ数, 枚, 枚数, 長さ, 字, 文字, 字数, 分量]
    question: {wa: 論文, is: 何ページまで}
    say:
      - {wa: 要旨, is: 1ページ以内}
      - {wa: 最終原稿, is: 8ページ以内}
  paper-language:
    goal: submit-paper
    about: [paper, summary, 書く]
    asks: [英語, 日本語, 語, 言語]
    question: {wa: 論文, de: 日本語, verb: 書く, can: true}
    say: {wa: 論文, de: 英語か日本語, verb: 書く, by: caller}
  paper-format:
    goal: submit-paper
    about: [paper, summary, ファイル, 書式, テンプレート]
    asks: [形式, 書式, フォーマット, テンプレート, 様式]
    question: {wa: 原稿の書式, verb: ある}
    say: {wa: 原稿の書式, ni: 会議のホームページ, verb: ある}
  paper-sending:
    goal: submit-paper
    about: [paper, summary, submission]
    asks: [method, place, メール, 電子メール, 郵送, 送り先, 提出先, address]
    question:
      - {wa: 論文, adverb: どうやって, verb: 送る}
      - {wa: 原稿, de: メール, verb: 提出, can: true}
    say: {wa: 原稿, de: メール, ni: 事務局, verb: 送る, by: caller}
  withdraw-paper:
    goal: submit-paper
    about: [辞退, 取り下げる, 取り下げ]
    asks: [発表, paper]
    question: {wa: 発表の辞退, verb: できる}
    say: {wa: 発表のご辞退, de: メール, ni: 事務局, verb: 知らせる, by: caller}
  replace-paper:
    goal: submit-paper
    about: [差し替え, 差し替える]
    asks: [paper, summary]
    question: {wa: 原稿の差し替え, verb: できる}
    say: {wa: 原稿の差し替え, made: 6月15日, de: メール, verb: 受け付ける, ongoing: true, by: office}
  co-authors:
    goal: submit-paper
    about: [共著, 連名, 共著者]
    question:
      - {de: 連名, verb: 投稿, can: true}
      - {wa: 共著の論文, verb: 出す, can: true}
    say: {wa: 論文, adverb: 連名でも, verb: 投稿, by: caller, can: true}
  talk-length:
    goal: submit-paper
    about: [発表, 口頭発表, 持ち時間, 口頭]
    asks: [duration, 持ち時間]
    question:
      - {wa: 発表の時間, is: 何分}
      - {wa: 持ち時間, is: どのくらい}
    say: {wa: 発表の持ち時間, is: 質疑を含めて20分}
  poster-size:
    goal: submit-paper
    about: [ポスター]
    asks: [大きさ, サイズ, 寸法]
    question: {wa: ポスターの大きさ, is: どのくらい}
    say: {wa: ポスターの大きさ, is: 縦120センチ、横90センチまで}

  # The programme
  dates:
    goal: program
    about: [conference, 会期, 開催]
    asks: [date, 日程, 期間, 会期, duration]
    question:
      - {wa: 会議の日程, is: いつ}
      - {wa: 会議, kara: いつ, verb: 始まる}
    say: {wa: 会議, is: 8月22日から24日までの3日間}
  starting-time:
    goal: program
    about: [conference, 初日, 開会式, 朝]
    asks: [time, 始まる]
    question:
      - {wa: 会議, kara: 何時, verb: 始まる}
      - {wa: 開会式, is: 何時から}
    say:
      - {wa: 初日の開会式, is: 午前9時半から}
      - {mo: 2日目と最終日, ni: 同じ時刻, verb: 始まる}
  closing-time:
    goal: program
    about: [conference, 最終日, 閉会式]
    asks: [終わる, 終了, 閉会式]
    question: {wa: 最終日, ni: 何時, verb: 終わる}
    say: {wa: 会議, ni: 毎日午後5時, verb: 終わる}
  desk-hours:
    goal: program
    about: [受付, 開場]
    asks: [time, 開く]
    question: {wa: 受付, is: 何時から}
    say: {wa: 当日の受付, is: 朝8時半から}
  theme:
    goal: program
    about: [テーマ, 分野, conference]
    asks: [テーマ, 分野, 内容]
    question:
      - {wa: 会議のテーマ, is: 何}
      - {wo: どんな分野, verb: 扱う}
    say: {wa: 会議のテーマ, is: 音声と言語の処理}
  programme:
    goal: program
    about: [programme, 時間割]
    asks: [date, place, できる, もらう, いただく, 送る, 出る, 見る, 決まる, ほしい, 完成]
    question: {wa: プログラム, adverb: いつ, verb: できる}
    say: {wa: プログラム, ni: 6月末, de: ホームページ, verb: 公開, by: office}
  talk-slot:
    goal: program
    about: [発表, セッション]
    asks: [date, time]
    question: {wa: 発表の日時, adverb: いつ, verb: 決まる}
    say: {wa: 発表の日時, de: 6月末に出るプログラム, verb: 知らせる, by: office}
  keynote:
    goal: program
    about: [基調講演, 特別講演, 招待講演]
    asks: [date, time, place, 始まる]
    question: {wa: 基調講演, is: いつ}
    say: {wa: 基調講演と特別講演, kara: 初日の午前10時, de: 大ホール, verb: 開催, by: office}
  tutorial:
    goal: program
    about: [チュートリアル, 講習会, 受講料]
    asks: [date, time, amount]
    question: {wa: 講習会, is: いつ}
    say:
      - {wa: 講習会, is: 8月21日の午後1時から}
      - {wa: 受講料, is: 5000円}
  exhibition:
    goal: program
    about: [展示, 展示会, 企業展示]
    asks: [date, place, 見る]
    question: {wa: 企業の展示, verb: ある}
    say: {wa: 企業展示, de: 1階のロビー, adverb: 毎日, verb: 行う, ongoing: true, by: office}
  proceedings:
    goal: program
    about: [proceedings]
    asks: [date, place, もらう, いただく, つく, 受け取る]
    question: {wa: 予稿集, adverb: いつ, verb: もらう, can: true}
    say: {wa: 予稿集, de: 当日の受付, verb: 渡す, by: office}
  proceedings-price:
    goal: program
    about: [proceedings]
    asks: [amount, 買う, 購入, だけ]
    question: {wa: 予稿集の値段, is: いくら}
    say: {wa: 予稿集だけのご購入, is: 1冊6000円}
  attendance:
    goal: program
    about: [participant, conference]
    asks: [people, 規模]
    question: {wa: 参加者, is: 何人ぐらい}
    say: {wa: 参加者, is: 500人ほどの予定}
  language:
    goal: program
    about: [conference, talk, 公用語, 使用言語]
    asks: [英語, 日本語, 言語, 語, 公用語, 使用言語]
    question:
      - {wa: 会議の公用語, is: 何}
      - {wa: 発表, is: 英語}
    say: {wa: 会議の公用語, is: 英語と日本語}
  interpreting:
    goal: program
    about: [interpreting]
    question:
      - {wa: 同時通訳, verb: ある}
      - {wa: 日本語の通訳, verb: つく}
    say:
      - {wa: 同時通訳, ni: すべての講演, verb: ある}
      - {wa: 言語, is: 英語と日本語}
  streaming:
    goal: program
    about: [オンライン, 配信, リモート]
    question: {de: オンライン, verb: 参加, can: true}
    say: {wa: オンラインの配信, verb: 行う, ongoing: true, negative: true, by: office}
  recording:
    goal: program
    about: [録音, 録画, 撮影, 撮る]
    question:
      - {wa: セッションの録音, verb: できる}
      - {de: 会場, wo: 写真, verb: 撮る, can: true}
    say: {wa: 会場での撮影や録音, verb: 遠慮, by: caller}
  projector:
    goal: program
    about: [プロジェクター, スクリーン, マイク, 機材, 機器]
    question:
      - {wa: プロジェクター, verb: 使う, can: true}
      - {wa: 発表の機材, verb: 借りる, can: true}
    say: {wa: プロジェクターとスクリーンとマイク, ni: すべての会場, verb: ある}
  own-computer:
    goal: program
    about: [パソコン, ノートパソコン]
    asks: [パソコン, ノートパソコン, 貸す, 借りる, 持ち込む]
    question:
      - {wa: 自分のパソコン, verb: 使う, can: true}
      - {wa: パソコン, is: 持ち込み}
    say: {wa: パソコン, wo: ご自分のもの, verb: 持参, by: caller}
  internet:
    goal: program
    about: [インターネット, ネット, 無線, 電源, コンセント]
    question: {de: 会場, wo: インターネット, verb: 使う, can: true}
    say: {wa: インターネットと電源, de: 会場, adverb: 無料で, verb: 利用, by: caller, can: true}
  lunch:
    goal: program
    about: [昼食, お昼, 昼ご飯, ランチ, 弁当, 昼休み]
    asks: [time, 出る, つく, 食べる, place]
    question: {wa: 昼食, verb: 出る}
    say: {wa: 昼食, ni: 12時からの昼休み, wo: お弁当, verb: 用意, by: office}

  # The venue
  venue:
    goal: access
    about: [venue, conference]
    asks: [place, address]
    question:
      - {wa: 会場, is: どこ}
      - {wa: 会議, de: どこ, verb: ある}
    say: {wa: 会場, is: 京都の北山にある国際会議場}
  way-there:
    goal: access
    about: [venue, 駅, 地下鉄, 電車, 交通, 行き方, アクセス]
    asks: [method, 行く, 交通, アクセス, 乗る, 道, 道順, 便利]
    question: {made: 会場, adverb: どうやって, verb: 行く}
    say:
      - {kara: 京都駅, made: 北山駅, wo: 地下鉄, verb: 利用, by: caller}
      - {wa: 会場, is: そこから歩いて5分}
  nearest-station:
    goal: access
    about: [最寄り, 最寄り駅, 駅, 降りる]
    asks: [最寄り, 最寄り駅, 近い, 遠い, 歩く, 徒歩, 降りる]
    question:
      - {wa: 最寄りの駅, is: どこ}
      - {kara: 駅, made: 会場, verb: 歩く, can: true}
    say:
      - {wa: 最寄りの駅, is: 地下鉄の北山駅}
      - {wa: 会場, is: そこから歩いて5分}
  travel-time:
    goal: access
    about: [venue, 駅, 地下鉄, 電車]
    asks: [duration]
    question: {kara: 京都駅, made: 会場, adverb: 何分, verb: かかる}
    say: {kara: 京都駅, made: 会場, de: 地下鉄, adverb: 20分ほど, verb: かかる}
  fare:
    goal: access
    about: [運賃, 電車賃, 地下鉄, 電車]
    asks: [amount]
    question: {wa: 地下鉄の運賃, is: いくら}
    say: {wa: 京都駅からの地下鉄の運賃, is: 290円}
  airport:
    goal: access
    about: [airport]
    asks: [method, duration, 行く, 早い, 便利]
    question: {kara: 空港, made: 会場, adverb: どうやって, verb: 行く}
    say: {kara: 関西空港, made: 会場, de: 特急と地下鉄, adverb: 2時間ほど, verb: かかる}
  taxi:
    goal: access
    about: [taxi]
    asks: [amount, duration, 行く]
    question: {wa: タクシーの料金, is: いくら}
    say: {wa: タクシー, is: 京都駅から会場まで25分、3000円ほど}
  bus:
    goal: access
    about: [bus]
    asks: [出る, 行く, 走る, time, method]
    question: {wa: 会場までのバス, verb: ある}
    say: {wa: 会場への送迎バス, kara: 京都駅, ni: 毎朝8時, verb: 出る}
  car-park:
    goal: access
    about: [car-park, 車, 駐車]
    asks: [place, amount, 止める, 行く, 無料, 有料]
    question:
      - {wa: 駐車場, verb: ある}
      - {de: 車, verb: 行く, can: true}
    say:
      - {wa: 駐車場, ni: 会場の地下, verb: ある}
      - {wa: 料金, is: 1日800円}
  map:
    goal: access
    about: [map]
    question: {wa: 会場の地図, verb: もらう, can: true}
    say: {wa: 会場の地図, ni: 会議のホームページ, verb: ある}
  desk-place:
    goal: access
    about: [受付]
    asks: [place, 階]
    question: {wa: 受付, ni: どこ, verb: ある}
    say: {wa: 受付, ni: 会場の1階, verb: ある}
  cloakroom:
    goal: access
    about: [クローク, 荷物, スーツケース]
    asks: [預ける, 預かる, クローク]
    question: {wa: 荷物, de: 会場, verb: 預ける, can: true}
    say: {wa: お荷物, de: 1階のクローク, verb: 預かる, by: office}
  wheelchair:
    goal: access
    about: [車椅子, エレベーター, スロープ, バリアフリー]
    question: {wa: 会場, de: 車椅子, verb: 利用, can: true}
    say:
      - {ni: 会場, ga: エレベーターとスロープ, verb: ある}
      - {adverb: 車椅子でも, verb: 利用, by: caller, can: true}
  childcare:
    goal: access
    about: [託児, 託児室, 子供]
    asks: [託児, 託児室, 預ける, 預かる]
    question: {wa: 子ども, de: 会場, verb: 預ける, can: true}
    say: {wa: お子様, de: 会場の2階, verb: 預かる, by: office}

  # Hotels
  hotels:
    goal: hotel
    about: [lodging, 宿泊, 泊まる]
    asks: [place, 紹介, 近く, 近い, 遠い, 空く, 探す, 安い]
    question: {wa: ホテル, ni: 会場の近く, verb: ある}
    say:
      - {wa: ホテル, ni: 会場の隣, verb: ある}
      - {wa: ご予約, de: このお電話, verb: 受け付ける, ongoing: true, by: office}
  room-rate:
    goal: hotel
    about: [lodging, room-rate, 宿泊, シングル, ツイン, 泊, 一晩]
    asks: [amount]
    question:
      - {wa: ホテルの料金, is: いくら}
      - {wa: 宿泊費, is: 1泊いくら}
    say: {wa: 宿泊費, is: シングルが1泊9000円、ツインが1万6000円}
  breakfast:
    goal: hotel
    about: [朝食, 朝ご飯]
    question: {wa: ホテルの朝食, verb: つく, ongoing: true}
    say: {wa: ホテルの宿泊費, is: 朝食込み}
  check-in:
    goal: hotel
    about: [チェックイン, チェックアウト]
    asks: [time]
    question: {wa: チェックイン, is: 何時から}
    say:
      - {wa: チェックイン, is: 午後3時から}
      - {wa: チェックアウト, is: 午前10時まで}
  hotel-payment:
    goal: hotel
    about: [room-rate, lodging]
    asks: [払う, 支払う, 支払い]
    question: {wa: 宿泊費, de: どこ, verb: 払う}
    say: {wa: 宿泊費, de: ホテル, adverb: 直接, verb: 支払う, by: caller}

  # The banquet and the tour
  banquet:
    goal: social
    about: [banquet]
    asks: [date, time, place, 終わる, 始まる]
    question:
      - {wa: 懇親会, is: いつ}
      - {wa: 懇親会の場所, is: どこ}
    say: {wa: 懇親会, kara: 8月23日の午後6時, made: 8時, de: 会場の隣のホテル, verb: 開催, by: office}
  banquet-fee:
    goal: social
    about: [banquet]
    asks: [amount, 別, 込み, including]
    question:
      - {wa: 懇親会の会費, is: いくら}
      - {wa: 懇親会の参加費, is: 別}
    say: {wa: 懇親会の会費, is: 参加費とは別に、お一人8000円}
  banquet-booking:
    goal: social
    about: [banquet]
    asks: [申し込み, 申し込む, 予約, method, deadline]
    question: {wa: 懇親会の申し込み, verb: 必要}
    say: {wa: 懇親会のお申し込み, made: 7月10日, de: このお電話, verb: 受け付ける, ongoing: true, by: office}
  banquet-guests:
    goal: social
    about: [banquet]
    asks: [companion, 家族, 妻, 夫, 家内, 主人, 連れる, 同伴, 一緒]
    question: {wa: 懇親会, mo: 家族, verb: 参加, can: true}
    say: {wa: 懇親会に, mo: ご家族やお連れの方, verb: 参加, by: caller, can: true}
  banquet-food:
    goal: social
    about: [banquet, 料理, 立食]
    asks: [料理, 食事, 立食, 和食, 洋食]
    question:
      - {wa: 懇親会の料理, is: 何}
      - {wa: 懇親会, is: 立食}
    say: {wa: 懇親会のお料理, is: 和食と洋食の立食}
  special-diet:
    goal: social
    about: [ベジタリアン, アレルギー, 菜食]
    question: {wa: アレルギーの対応, verb: できる}
    say: {wa: アレルギーのある方やベジタリアンの方のお料理, adverb: 別に, verb: 用意, by: office}
  dress:
    goal: social
    about: [服装, ネクタイ, スーツ, 正装, 平服, 着る]
    question:
      - {wa: 懇親会の服装, verb: 決まる, ongoing: true}
      - {ni: 晩餐会, wo: 何, verb: 着る}
    say: {wa: 服装, is: 自由}
  tour:
    goal: social
    about: [tour]
    asks: [date, time, duration, 集合, 解散, 出発]
    question: {wa: 見学ツアー, is: いつ}
    say: {wa: 見学ツアー, is: 8月25日の午前9時から午後4時まで}
  tour-route:
    goal: social
    about: [tour]
    asks: [place, 回る, コース, 行き先]
    question: {wa: ツアー, wo: どこ, verb: 回る}
    say: {wa: 見学ツアー, de: バス, wo: 京都のお寺と庭園, verb: 回る}
  tour-fee:
    goal: social
    about: [tour]
    asks: [amount]
    question: {wa: ツアーの料金, is: いくら}
    say: {wa: 見学ツアーの料金, is: 昼食込みで6000円}
  tour-booking:
    goal: social
    about: [tour]
    asks: [申し込み, 申し込む, 予約, 参加, 空き, 間に合う, method, deadline]
    question: {wa: ツアーの申し込み, adverb: どうやって, verb: する}
    say: {wa: 見学ツアー, madeni: 7月10日, de: 登録用紙, verb: 申し込む, by: caller}

  # The office
  office-hours:
    about: [conference-office, そちら, 電話]
    asks: [time, 土日, 週末, 休み]
    question: {wa: 事務局, is: 何時まで}
    say: {wa: 事務局の受付時間, is: 平日の午前9時から午後5時まで}
  office-contact:
    about: [conference-office, そちら, 問い合わせ, メールアドレス]
    asks: [address, phone, 連絡先, ファックス]
    question: {wa: 事務局の連絡先, is: どこ}
    say: {wa: 事務局の住所や連絡先, ni: 会議のホームページ, verb: 記載, ongoing: true}
