# The words of a call to a conference office. An entry here overrides the general entry of the same word.
version: 1
noun:
  # Organisations and people
  - { word: 事務局, kana: じむきょく, is: conference-office, en: office }
  - { word: 会議事務局, kana: かいぎじむきょく, is: conference-office, en: conference office }
  - { word: 大会事務局, kana: たいかいじむきょく, is: conference-office, en: conference office }
  - { word: 学会事務局, kana: がっかいじむきょく, is: conference-office, en: society office }
  - { word: 学会, kana: がっかい, is: academic-society, en: society }
  - { word: 協賛学会, kana: きょうさんがっかい, is: academic-society, en: supporting society }
  - { word: 委員会, kana: いいんかい, is: association, en: committee }
  - { word: 実行委員会, kana: じっこういいんかい, is: association, en: organizing committee }
  - { word: プログラム委員会, kana: ぷろぐらむいいんかい, is: association, en: programme committee }
  - { word: 主催者, kana: しゅさいしゃ, is: organization, en: organizer }
  - { word: スポンサー, is: organization, en: sponsor }
  - { word: 参加者, kana: さんかしゃ, is: participant, en: participant }
  - { word: 出席者, kana: しゅっせきしゃ, is: participant, en: attendee }
  - { word: 登録者, kana: とうろくしゃ, is: participant, en: registrant }
  - { word: 申込者, also: [申し込み者], kana: もうしこみしゃ, is: participant, en: applicant }
  - { word: 聴講者, kana: ちょうこうしゃ, is: participant, en: listener }
  - { word: 発表者, kana: はっぴょうしゃ, is: presenter, en: presenter }
  - { word: 講演者, kana: こうえんしゃ, is: presenter, en: speaker }
  - { word: 著者, kana: ちょしゃ, is: presenter, en: author }
  - { word: 共著者, kana: きょうちょしゃ, is: presenter, en: co-author }
  - { word: 筆頭著者, kana: ひっとうちょしゃ, is: presenter, en: first author }
  - { word: パネリスト, is: presenter, en: panelist }
  - { word: 同伴者, kana: どうはんしゃ, is: companion, en: accompanying person, prefix: ご }
  - { word: 同行者, kana: どうこうしゃ, is: companion, en: companion, prefix: ご }
  - { word: 連れ, kana: つれ, is: companion, en: companion, prefix: お }
  - { word: 付き添い, also: [付添], kana: つきそい, is: companion, en: attendant }
  - { word: 会員, kana: かいいん, is: member, en: member }
  - { word: 非会員, kana: ひかいいん, is: member, en: non-member }
  - { word: 正会員, kana: せいかいいん, is: member, en: regular member }
  - { word: 学生会員, kana: がくせいかいいん, is: member, en: student member }
  - { word: 賛助会員, kana: さんじょかいいん, is: member, en: supporting member }
  - { word: 一般, kana: いっぱん, is: person, en: general participant }
  - { word: 座長, kana: ざちょう, is: person, en: session chair }
  - { word: 査読者, kana: さどくしゃ, is: person, en: reviewer }
  - { word: 委員, kana: いいん, is: person, en: committee member }
  - { word: 委員長, kana: いいんちょう, is: person, en: committee chair }
  - { word: 代理人, kana: だいりにん, is: person, en: substitute }
  - { word: 代表者, kana: だいひょうしゃ, is: person, en: representative }
  - { word: 通訳者, kana: つうやくしゃ, is: person, en: interpreter }
  - { word: 指導教員, kana: しどうきょういん, is: teacher, en: supervisor }
  # The programme
  - { word: 会議, kana: かいぎ, is: conference, en: conference }
  - { word: 国際会議, kana: こくさいかいぎ, is: conference, en: international conference }
  - { word: 大会, kana: たいかい, is: conference, en: conference }
  - { word: 本会議, kana: ほんかいぎ, is: conference, en: main conference }
  - { word: シンポジウム, is: conference, en: symposium }
  - { word: 研究会, kana: けんきゅうかい, is: conference, en: research meeting }
  - { word: セッション, is: session, en: session }
  - { word: 分科会, kana: ぶんかかい, is: session, en: parallel session }
  - { word: ワークショップ, is: session, en: workshop }
  - { word: チュートリアル, is: session, en: tutorial }
  - { word: ポスターセッション, is: session, en: poster session }
  - { word: パネル討論, kana: ぱねるとうろん, is: session, en: panel discussion }
  - { word: パネルディスカッション, is: session, en: panel discussion }
  - { word: 開会式, kana: かいかいしき, is: session, en: opening ceremony }
  - { word: 閉会式, kana: へいかいしき, is: session, en: closing ceremony }
  - { word: 表彰式, kana: ひょうしょうしき, is: session, en: award ceremony }
  - { word: 講習会, kana: こうしゅうかい, is: session, en: training course }
  - { word: 総会, kana: そうかい, is: session, en: general meeting }
  - { word: 質疑応答, kana: しつぎおうとう, is: session, en: question period }
  - { word: 質疑, kana: しつぎ, is: session, en: discussion }
  - { word: 展示会, kana: てんじかい, is: session, en: exhibition }
  - { word: 基調講演, kana: きちょうこうえん, is: talk, en: keynote speech }
  - { word: 招待講演, kana: しょうたいこうえん, is: talk, en: invited talk }
  - { word: 特別講演, kana: とくべつこうえん, is: talk, en: special lecture }
  - { word: 口頭発表, kana: こうとうはっぴょう, is: talk, en: oral presentation }
  - { word: ポスター発表, kana: ぽすたーはっぴょう, is: talk, en: poster presentation }
  - { word: デモ, is: talk, en: demonstration }
  - { word: 懇親会, kana: こんしんかい, is: banquet, en: banquet }
  - { word: バンケット, is: banquet, en: banquet }
  - { word: レセプション, is: banquet, en: reception }
  - { word: 晩餐会, kana: ばんさんかい, is: banquet, en: banquet }
  - { word: 歓迎会, kana: かんげいかい, is: banquet, en: welcome party }
  - { word: パーティー, also: [パーティ], is: banquet, en: party }
  - { word: 立食, kana: りっしょく, is: meal, en: buffet }
  - { word: コーヒーブレイク, is: meal, en: coffee break }
  - { word: ツアー, is: tour, en: tour }
  - { word: 見学会, kana: けんがくかい, is: tour, en: study tour }
  - { word: 市内観光, kana: しないかんこう, is: tour, en: city tour }
  - { word: 観光ツアー, kana: かんこうつあー, is: tour, en: sightseeing tour }
  - { word: 見学ツアー, kana: けんがくつあー, is: tour, en: study tour }
  - { word: バスツアー, is: tour, en: bus tour }
  - { word: エクスカーション, is: tour, en: excursion }
  - { word: 会期, kana: かいき, is: period, en: conference period }
  - { word: 開催期間, kana: かいさいきかん, is: period, en: conference period }
  - { word: 受付時間, kana: うけつけじかん, is: period, en: reception time }
  - { word: 受付期間, kana: うけつけきかん, is: period, en: application period }
  - { word: 発表時間, kana: はっぴょうじかん, is: period, en: presentation time }
  - { word: 持ち時間, kana: もちじかん, is: period, en: allotted time }
  - { word: 休憩時間, kana: きゅうけいじかん, is: period, en: break }
  - { word: 開催日, kana: かいさいび, is: date, en: conference date }
  - { word: 発表日, kana: はっぴょうび, is: date, en: presentation date }
  - { word: 振込日, also: [振り込み日], kana: ふりこみび, is: date, en: transfer date }
  - { word: 宿泊日, kana: しゅくはくび, is: date, en: date of stay }
  - { word: 集合時間, kana: しゅうごうじかん, is: clock-time, en: meeting time }
  - { word: 開始時間, kana: かいしじかん, is: clock-time, en: starting time }
  - { word: 終了時間, kana: しゅうりょうじかん, is: clock-time, en: finishing time }
  - { word: 締め切り, also: [締切, 締切り, 〆切], kana: しめきり, is: deadline, en: deadline }
  - { word: 締切日, also: [締め切り日], kana: しめきりび, is: deadline, en: closing date }
  - { word: 提出期限, kana: ていしゅつきげん, is: deadline, en: submission deadline }
  - { word: 支払期限, also: [支払い期限], kana: しはらいきげん, is: deadline, en: payment deadline }
  - { word: 申込期限, also: [申し込み期限], kana: もうしこみきげん, is: deadline, en: application deadline }
  - { word: 必着, kana: ひっちゃく, is: deadline, en: arrival deadline }
  # Forms and documents
  - { word: 登録用紙, kana: とうろくようし, is: registration-form, en: registration form }
  - { word: 申込用紙, also: [申し込み用紙], kana: もうしこみようし, is: registration-form, en: application form }
  - { word: 申込書, also: [申し込み書], kana: もうしこみしょ, is: registration-form, en: application form, prefix: お }
  - {
      word: 参加申込書,
      also: [参加申し込み書],
      kana: さんかもうしこみしょ,
      is: registration-form,
      en: registration form,
    }
  - { word: 登録フォーム, kana: とうろくふぉーむ, is: registration-form, en: registration form }
  - {
      word: 申込フォーム,
      also: [申し込みフォーム],
      kana: もうしこみふぉーむ,
      is: registration-form,
      en: application form,
    }
  - { word: 登録票, kana: とうろくひょう, is: registration-form, en: registration form }
  - { word: キャンセル届, also: [キャンセル届け], kana: きゃんせるとどけ, is: cancellation-form, en: cancellation form }
  - {
      word: 取消届,
      also: [取り消し届, 取り消し届け],
      kana: とりけしとどけ,
      is: cancellation-form,
      en: cancellation form,
    }
  - { word: キャンセル用紙, kana: きゃんせるようし, is: cancellation-form, en: cancellation form }
  - { word: 変更届, also: [変更届け], kana: へんこうとどけ, is: change-form, en: change form }
  - { word: 変更用紙, kana: へんこうようし, is: change-form, en: change form }
  - { word: 振込用紙, also: [振り込み用紙], kana: ふりこみようし, is: payment-slip, en: transfer slip }
  - { word: 払込用紙, also: [払い込み用紙], kana: はらいこみようし, is: payment-slip, en: payment slip }
  - { word: 払込票, kana: はらいこみひょう, is: payment-slip, en: payment slip }
  - { word: 振替用紙, kana: ふりかえようし, is: payment-slip, en: transfer slip }
  - { word: 用紙, kana: ようし, is: form, en: form }
  - { word: 書式, kana: しょしき, is: form, en: format }
  - { word: テンプレート, is: form, en: template }
  - { word: 同意書, kana: どういしょ, is: form, en: consent form }
  - { word: 入会申込書, kana: にゅうかいもうしこみしょ, is: form, en: membership form }
  - { word: 領収書, kana: りょうしゅうしょ, is: receipt, en: receipt }
  - { word: 領収証, kana: りょうしゅうしょう, is: receipt, en: receipt }
  - { word: 受領証, kana: じゅりょうしょう, is: receipt, en: receipt }
  - { word: 控え, kana: ひかえ, is: receipt, en: copy, prefix: お }
  - { word: 請求書, kana: せいきゅうしょ, is: invoice, en: invoice }
  - { word: 見積書, also: [見積もり書], kana: みつもりしょ, is: invoice, en: estimate, prefix: お }
  - { word: 名札, kana: なふだ, is: badge, en: name badge }
  - { word: 参加証, kana: さんかしょう, is: badge, en: participant card }
  - { word: バッジ, is: badge, en: badge }
  - { word: ネームカード, is: badge, en: name card }
  - { word: 入場証, kana: にゅうじょうしょう, is: badge, en: pass }
  - { word: 学生証, kana: がくせいしょう, is: student-card, en: student card }
  - { word: 在学証明書, kana: ざいがくしょうめいしょ, is: student-card, en: certificate of enrolment }
  - { word: 確認書, kana: かくにんしょ, is: confirmation, en: confirmation }
  - { word: 確認メール, kana: かくにんめーる, is: confirmation, en: confirmation email }
  - { word: 登録証, kana: とうろくしょう, is: confirmation, en: registration certificate }
  - { word: 受付票, kana: うけつけひょう, is: confirmation, en: confirmation slip }
  - { word: 採択通知, kana: さいたくつうち, is: confirmation, en: acceptance notice }
  - { word: 参加証明書, kana: さんかしょうめいしょ, is: certificate, en: certificate of attendance }
  - { word: 会員証, kana: かいいんしょう, is: certificate, en: membership card }
  - { word: 招待状, kana: しょうたいじょう, is: message, en: letter of invitation }
  - { word: 招聘状, kana: しょうへいじょう, is: message, en: letter of invitation }
  - { word: 論文, kana: ろんぶん, is: paper, en: paper }
  - { word: 原稿, kana: げんこう, is: paper, en: manuscript }
  - { word: 予稿, kana: よこう, is: paper, en: preprint }
  - { word: 最終原稿, kana: さいしゅうげんこう, is: paper, en: final manuscript }
  - { word: 最終稿, kana: さいしゅうこう, is: paper, en: final manuscript }
  - { word: フルペーパー, is: paper, en: full paper }
  - { word: 要旨, kana: ようし, is: summary, en: abstract }
  - { word: アブストラクト, is: summary, en: abstract }
  - { word: 要約, kana: ようやく, is: summary, en: summary }
  - { word: 概要, kana: がいよう, is: summary, en: summary }
  - { word: 抄録, kana: しょうろく, is: summary, en: abstract }
  - { word: 予稿集, kana: よこうしゅう, is: proceedings, en: proceedings }
  - { word: 論文集, kana: ろんぶんしゅう, is: proceedings, en: proceedings }
  - { word: 要旨集, kana: ようししゅう, is: proceedings, en: book of abstracts }
  - { word: 抄録集, kana: しょうろくしゅう, is: proceedings, en: book of abstracts }
  - { word: プロシーディングス, is: proceedings, en: proceedings }
  - { word: プログラム, is: programme, en: programme }
  - { word: 日程表, kana: にっていひょう, is: programme, en: schedule }
  - { word: タイムテーブル, is: programme, en: timetable }
  - { word: 案内書, kana: あんないしょ, is: brochure, en: brochure }
  - { word: 案内状, kana: あんないじょう, is: brochure, en: announcement }
  - { word: パンフレット, is: brochure, en: brochure }
  - { word: 募集要項, kana: ぼしゅうようこう, is: brochure, en: call for papers }
  - { word: 要項, kana: ようこう, is: brochure, en: guideline }
  - { word: サーキュラー, is: brochure, en: circular }
  - { word: チラシ, is: brochure, en: flyer }
  - { word: 地図, kana: ちず, is: map, en: map }
  - { word: 案内図, kana: あんないず, is: map, en: guide map }
  - { word: 路線図, kana: ろせんず, is: map, en: route map }
  - { word: 会場図, kana: かいじょうず, is: map, en: floor plan }
  - { word: スライド, is: slides, en: slide }
  - { word: 発表資料, kana: はっぴょうしりょう, is: slides, en: presentation material }
  - { word: パワーポイント, is: slides, en: PowerPoint file }
  - { word: ポスター, is: publication, en: poster }
  - { word: 学会誌, kana: がっかいし, is: publication, en: journal }
  - { word: 論文誌, kana: ろんぶんし, is: publication, en: journal }
  - { word: 配布資料, kana: はいふしりょう, is: publication, en: handout }
  - { word: 参考文献, kana: さんこうぶんけん, is: publication, en: reference }
  - { word: PDF, kana: ぴーでぃーえふ, is: document, en: PDF }
  - { word: 図表, kana: ずひょう, is: picture, en: figure }
  - { word: 食券, kana: しょっけん, is: ticket, en: meal ticket }
  - { word: 駐車券, kana: ちゅうしゃけん, is: ticket, en: parking ticket }
  - { word: 題目, kana: だいもく, is: content, en: title }
  - { word: 演題, kana: えんだい, is: content, en: title }
  - { word: キーワード, is: content, en: keyword }
  - { word: 登録内容, kana: とうろくないよう, is: content, en: registration information, prefix: ご, mass: true }
  - { word: 採否, kana: さいひ, is: result, en: decision }
  - { word: 審査結果, kana: しんさけっか, is: result, en: review result }
  - { word: 査読結果, kana: さどくけっか, is: result, en: review result }
  - { word: 不採択, kana: ふさいたく, is: result, en: rejection }
  - { word: 不採録, kana: ふさいろく, is: result, en: rejection }
  - { word: 投稿規定, kana: とうこうきてい, is: rule, en: submission guideline }
  - { word: 執筆要領, kana: しっぴつようりょう, is: rule, en: author guideline }
  - { word: 著作権, kana: ちょさくけん, is: rule, en: copyright }
  - { word: 参加資格, kana: さんかしかく, is: rule, en: eligibility, mass: true }
  - { word: 公用語, kana: こうようご, is: language, en: official language }
  - { word: 使用言語, kana: しようげんご, is: language, en: working language }
  - { word: ページ数, kana: ぺーじすう, is: count, en: number of pages }
  - { word: 字数, kana: じすう, is: count, en: number of characters }
  - { word: 部数, kana: ぶすう, is: count, en: number of copies }
  - { word: 参加人数, kana: さんかにんずう, is: count, en: number of participants }
  # Money
  - { word: 参加費, kana: さんかひ, is: registration-fee, en: registration fee }
  - { word: 登録料, kana: とうろくりょう, is: registration-fee, en: registration fee }
  - { word: 登録費, kana: とうろくひ, is: registration-fee, en: registration fee }
  - { word: 参加料, kana: さんかりょう, is: registration-fee, en: registration fee }
  - { word: 参加費用, kana: さんかひよう, is: registration-fee, en: registration fee }
  - { word: 参加登録費, kana: さんかとうろくひ, is: registration-fee, en: registration fee }
  - { word: 聴講料, kana: ちょうこうりょう, is: registration-fee, en: attendance fee }
  - { word: 学生料金, kana: がくせいりょうきん, is: registration-fee, en: student rate }
  - { word: 会員料金, kana: かいいんりょうきん, is: registration-fee, en: member rate }
  - { word: 一般料金, kana: いっぱんりょうきん, is: registration-fee, en: regular rate }
  - { word: 当日料金, kana: とうじつりょうきん, is: registration-fee, en: on-site rate }
  - { word: 手数料, kana: てすうりょう, is: handling-fee, en: handling charge }
  - { word: キャンセル料, kana: きゃんせるりょう, is: handling-fee, en: cancellation fee }
  - { word: 取消料, also: [取り消し料], kana: とりけしりょう, is: handling-fee, en: cancellation fee }
  - { word: 振込手数料, also: [振り込み手数料], kana: ふりこみてすうりょう, is: handling-fee, en: transfer charge }
  - { word: 事務手数料, kana: じむてすうりょう, is: handling-fee, en: handling charge }
  - { word: 返金額, kana: へんきんがく, is: refund, en: refund }
  - { word: 払戻金, also: [払い戻し金], kana: はらいもどしきん, is: refund, en: refund }
  - { word: 運賃, kana: うんちん, is: fare, en: fare }
  - { word: 交通費, kana: こうつうひ, is: fare, en: travel cost }
  - { word: タクシー代, kana: たくしーだい, is: fare, en: taxi fare }
  - { word: バス代, kana: ばすだい, is: fare, en: bus fare }
  - { word: 電車賃, kana: でんしゃちん, is: fare, en: train fare }
  - { word: 宿泊費, kana: しゅくはくひ, is: room-rate, en: room rate }
  - { word: 宿泊料, kana: しゅくはくりょう, is: room-rate, en: room rate }
  - { word: 宿泊料金, kana: しゅくはくりょうきん, is: room-rate, en: room rate }
  - { word: 宿泊代, kana: しゅくはくだい, is: room-rate, en: room charge }
  - { word: ホテル代, kana: ほてるだい, is: room-rate, en: hotel charge }
  - { word: 部屋代, kana: へやだい, is: room-rate, en: room charge, prefix: お }
  - { word: 室料, kana: しつりょう, is: room-rate, en: room rate }
  - { word: 会費, kana: かいひ, is: fee, en: fee }
  - { word: 年会費, kana: ねんかいひ, is: fee, en: annual fee }
  - { word: 入会金, kana: にゅうかいきん, is: fee, en: admission fee }
  - { word: 懇親会費, kana: こんしんかいひ, is: fee, en: banquet fee }
  - { word: 追加料金, kana: ついかりょうきん, is: fee, en: extra charge }
  - { word: 駐車料金, kana: ちゅうしゃりょうきん, is: fee, en: parking fee }
  - { word: 昼食代, kana: ちゅうしょくだい, is: fee, en: lunch charge }
  - { word: 掲載料, kana: けいさいりょう, is: fee, en: publication fee }
  - { word: 学生割引, kana: がくせいわりびき, is: discount, en: student discount }
  - { word: 学割, kana: がくわり, is: discount, en: student discount }
  - { word: 早期割引, kana: そうきわりびき, is: discount, en: early discount }
  - { word: 団体割引, kana: だんたいわりびき, is: discount, en: group discount }
  - { word: 会員割引, kana: かいいんわりびき, is: discount, en: member discount }
  - { word: 研究費, kana: けんきゅうひ, is: budget, en: research budget }
  - { word: 公費, kana: こうひ, is: budget, en: public money, mass: true }
  - {
      word: 支払い方法,
      also: [支払方法],
      kana: しはらいほうほう,
      is: payment-method,
      en: method of payment,
      prefix: お,
    }
  - { word: 現金, kana: げんきん, is: payment-method, en: cash, mass: true }
  - { word: 小切手, kana: こぎって, is: payment-method, en: cheque }
  - { word: 現金書留, kana: げんきんかきとめ, is: payment-method, en: registered cash mail, mass: true }
  - { word: 後払い, kana: あとばらい, is: payment-method, en: deferred payment }
  - { word: 当日払い, kana: とうじつばらい, is: payment-method, en: on-site payment }
  - { word: 請求書払い, kana: せいきゅうしょばらい, is: payment-method, en: payment by invoice }
  - { word: 銀行振込, also: [銀行振り込み, 銀行振込み], kana: ぎんこうふりこみ, is: bank-transfer, en: bank transfer }
  - { word: 郵便振替, kana: ゆうびんふりかえ, is: bank-transfer, en: postal transfer }
  - { word: 振替, also: [振り替え], kana: ふりかえ, is: bank-transfer, en: transfer }
  - { word: クレジットカード, is: credit-card, en: credit card }
  - { word: カード, is: credit-card, en: card }
  - { word: クレジット, is: credit-card, en: credit card }
  - { word: 登録番号, kana: とうろくばんごう, is: registration-number, en: registration number, prefix: ご }
  - { word: 受付番号, kana: うけつけばんごう, is: registration-number, en: reference number }
  - { word: 参加番号, kana: さんかばんごう, is: registration-number, en: participant number }
  - {
      word: 申込番号,
      also: [申し込み番号],
      kana: もうしこみばんごう,
      is: registration-number,
      en: application number,
      prefix: お,
    }
  - { word: 整理番号, kana: せいりばんごう, is: registration-number, en: reference number }
  - { word: 会員番号, kana: かいいんばんごう, is: identifier, en: membership number }
  - { word: 論文番号, kana: ろんぶんばんごう, is: identifier, en: paper number }
  - { word: カード番号, kana: かーどばんごう, is: identifier, en: card number }
  - { word: 口座, kana: こうざ, is: bank-account, en: account }
  - { word: 振込先, also: [振り込み先], kana: ふりこみさき, is: bank-account, en: account for payment, prefix: お }
  - { word: 口座番号, kana: こうざばんごう, is: bank-account, en: account number }
  - { word: 銀行口座, kana: ぎんこうこうざ, is: bank-account, en: bank account }
  - { word: 普通預金, kana: ふつうよきん, is: bank-account, en: ordinary account }
  - { word: 普通口座, kana: ふつうこうざ, is: bank-account, en: ordinary account }
  - { word: 名義, kana: めいぎ, is: name, en: account name, prefix: ご }
  - { word: 宛名, also: [あて名], kana: あてな, is: name, en: addressee, prefix: お }
  - { word: 但し書き, also: [ただし書き], kana: ただしがき, is: name, en: description }
  - { word: 所属先, kana: しょぞくさき, is: affiliation, en: affiliation, prefix: ご }
  - { word: 勤務先, kana: きんむさき, is: affiliation, en: place of work, prefix: ご }
  - { word: 勤め先, kana: つとめさき, is: affiliation, en: place of work, prefix: お }
  - { word: 所属機関, kana: しょぞくきかん, is: affiliation, en: institution }
  - { word: 会社名, kana: かいしゃめい, is: affiliation, en: company name }
  - { word: 大学名, kana: だいがくめい, is: affiliation, en: university name }
  - { word: 送付先, kana: そうふさき, is: address, en: mailing address }
  - { word: 送り先, kana: おくりさき, is: address, en: mailing address, prefix: お }
  - { word: 提出先, kana: ていしゅつさき, is: address, en: submission address }
  # Procedures and services
  - { word: 早期登録, kana: そうきとうろく, is: registration, en: early registration }
  - { word: 取り下げ, also: [取下げ], kana: とりさげ, is: cancellation, en: withdrawal }
  - { word: 不参加, kana: ふさんか, is: cancellation, en: non-attendance }
  - { word: 差し替え, also: [差替え], kana: さしかえ, is: amendment, en: replacement }
  - { word: 名義変更, kana: めいぎへんこう, is: amendment, en: change of name }
  - { word: キャンセル待ち, kana: きゃんせるまち, is: booking, en: waiting list }
  - { word: 同時通訳, kana: どうじつうやく, is: interpreting, en: simultaneous interpretation, mass: true }
  - { word: 託児, kana: たくじ, is: service, en: childcare, mass: true }
  - { word: 無線LAN, kana: むせんらん, is: service, en: wireless network }
  # Places and access
  - { word: 会場, kana: かいじょう, is: venue, en: venue }
  - { word: 会議場, kana: かいぎじょう, is: venue, en: conference hall }
  - { word: 国際会議場, kana: こくさいかいぎじょう, is: venue, en: international conference hall }
  - { word: 国際会館, kana: こくさいかいかん, is: venue, en: international conference centre }
  - { word: 会館, kana: かいかん, is: venue, en: hall }
  - { word: 開催地, kana: かいさいち, is: venue, en: venue }
  - { word: 開催場所, kana: かいさいばしょ, is: venue, en: venue }
  - { word: 集合場所, kana: しゅうごうばしょ, is: place, en: meeting place }
  - { word: 駐車場, kana: ちゅうしゃじょう, is: car-park, en: car park }
  - { word: 銀行, kana: ぎんこう, is: bank, en: bank }
  - { word: 郵便局, kana: ゆうびんきょく, is: bank, en: post office }
  - { word: 受付, also: [受け付け, 受付け], kana: うけつけ, is: reception-desk, en: reception desk }
  - { word: 総合受付, kana: そうごううけつけ, is: reception-desk, en: main reception desk }
  - { word: 窓口, kana: まどぐち, is: reception-desk, en: counter }
  - { word: クローク, is: reception-desk, en: cloakroom }
  - { word: 案内所, kana: あんないじょ, is: reception-desk, en: information desk }
  - { word: 部屋, kana: へや, is: guest-room, en: room, prefix: お }
  - { word: 客室, kana: きゃくしつ, is: guest-room, en: guest room }
  - { word: シングル, is: guest-room, en: single room }
  - { word: ツイン, is: guest-room, en: twin room }
  - { word: ダブル, is: guest-room, en: double room }
  - { word: シングルルーム, is: guest-room, en: single room }
  - { word: ツインルーム, is: guest-room, en: twin room }
  - { word: 和室, kana: わしつ, is: guest-room, en: Japanese-style room }
  - { word: 洋室, kana: ようしつ, is: guest-room, en: Western-style room }
  - { word: 禁煙室, kana: きんえんしつ, is: guest-room, en: non-smoking room }
  - { word: 喫煙室, kana: きつえんしつ, is: guest-room, en: smoking room }
  - { word: 相部屋, kana: あいべや, is: guest-room, en: shared room }
  - { word: ホール, is: hall, en: hall }
  - { word: 大ホール, kana: だいほーる, is: hall, en: main hall }
  - { word: 小ホール, kana: しょうほーる, is: hall, en: small hall }
  - { word: 会議室, kana: かいぎしつ, is: hall, en: meeting room }
  - { word: 講堂, kana: こうどう, is: hall, en: auditorium }
  - { word: 宴会場, kana: えんかいじょう, is: hall, en: banquet hall }
  - { word: 展示場, kana: てんじじょう, is: hall, en: exhibition hall }
  - { word: 控室, also: [控え室], kana: ひかえしつ, is: room, en: waiting room }
  - { word: 託児室, kana: たくじしつ, is: room, en: childcare room }
  - { word: ブース, is: room, en: booth }
  - { word: ホテル, is: hotel, en: hotel }
  - { word: 宿, kana: やど, is: hotel, en: accommodation, prefix: お, mass: true }
  - { word: 旅館, kana: りょかん, is: hotel, en: inn }
  - { word: ビジネスホテル, is: hotel, en: business hotel }
  - { word: 宿泊先, kana: しゅくはくさき, is: hotel, en: accommodation, prefix: ご, mass: true }
  - { word: 宿泊施設, kana: しゅくはくしせつ, is: hotel, en: accommodation, mass: true }
  - { word: 地下鉄, kana: ちかてつ, is: train, en: subway }
  - { word: 電車, kana: でんしゃ, is: train, en: train }
  - { word: 新幹線, kana: しんかんせん, is: train, en: Shinkansen }
  - { word: 列車, kana: れっしゃ, is: train, en: train }
  - { word: 特急, kana: とっきゅう, is: train, en: limited express }
  - { word: 急行, kana: きゅうこう, is: train, en: express }
  - { word: 快速, kana: かいそく, is: train, en: rapid train }
  - { word: JR, kana: じぇいあーる, is: train, en: JR }
  - { word: 私鉄, kana: してつ, is: train, en: private railway }
  - { word: モノレール, is: train, en: monorail }
  - { word: バス, is: bus, en: bus }
  - { word: シャトルバス, is: bus, en: shuttle bus }
  - { word: 送迎バス, kana: そうげいばす, is: bus, en: shuttle bus }
  - { word: 市バス, kana: しばす, is: bus, en: city bus }
  - { word: リムジンバス, is: bus, en: airport bus }
  - { word: 路線バス, kana: ろせんばす, is: bus, en: local bus }
  - { word: 観光バス, kana: かんこうばす, is: bus, en: sightseeing bus }
  - { word: タクシー, is: taxi, en: taxi }
  - { word: プロジェクター, also: [プロジェクタ], is: presentation-equipment, en: projector }
  - { word: スクリーン, is: presentation-equipment, en: screen }
  - { word: マイク, is: presentation-equipment, en: microphone }
  - { word: パソコン, is: presentation-equipment, en: computer }
  - { word: ノートパソコン, is: presentation-equipment, en: laptop }
  - { word: ポインター, is: presentation-equipment, en: pointer }
  - { word: レーザーポインター, is: presentation-equipment, en: laser pointer }
  - { word: OHP, kana: おーえいちぴー, is: presentation-equipment, en: overhead projector }
  - { word: 機材, kana: きざい, is: presentation-equipment, en: equipment, mass: true }
  - { word: 機器, kana: きき, is: presentation-equipment, en: equipment, mass: true }
  - { word: ホワイトボード, is: presentation-equipment, en: whiteboard }
  - { word: パネル, is: presentation-equipment, en: panel }
  - { word: レシーバー, is: presentation-equipment, en: receiver }
verbal-noun:
  - {
      word: 登録,
      kana: とうろく,
      is: registration,
      en: registration,
      verb: register,
      prefix: ご,
      frame: { ga: agent, wo?: entity, ni?: event|organization },
      marks: { ni: for },
    }
  - {
      word: 申し込み,
      also: [申込み, 申込],
      kana: もうしこみ,
      is: registration,
      en: application,
      verb: apply,
      prefix: お,
      frame: { ga: agent, wo?: entity, ni?: event|organization },
      marks: { wo: for, ni: for },
    }
  - {
      word: エントリー,
      is: registration,
      en: entry,
      verb: enter,
      frame: { ga: agent, wo?: entity, ni?: event|organization },
      marks: { ni: for },
    }
  - {
      word: 参加登録,
      kana: さんかとうろく,
      is: registration,
      en: registration,
      verb: register,
      frame: { ga: agent, wo?: agent|event, ni?: event },
      marks: { ni: for },
    }
  - {
      word: 事前登録,
      kana: じぜんとうろく,
      is: registration,
      en: advance registration,
      verb: pre-register,
      frame: { ga: agent, wo?: agent|event, ni?: event },
      marks: { ni: for },
    }
  - {
      word: 当日登録,
      kana: とうじつとうろく,
      is: registration,
      en: on-site registration,
      verb: register on site,
      frame: { ga: agent, ni?: event },
      marks: { ni: for },
    }
  - {
      word: 参加申し込み,
      also: [参加申込, 参加申込み],
      kana: さんかもうしこみ,
      is: registration,
      en: registration,
      verb: register,
      frame: { ga: agent, ni?: event },
      marks: { ni: for },
    }
  - {
      word: 手続き,
      also: [手続],
      kana: てつづき,
      is: procedure,
      en: procedure,
      verb: complete the procedure,
      prefix: お,
      frame: { ga: agent, wo?: entity },
      marks: { wo: for },
    }
  - {
      word: 入会,
      kana: にゅうかい,
      is: procedure,
      en: enrollment,
      verb: join,
      prefix: ご,
      frame: { ga: agent, ni: organization },
      marks: { ni: "" },
    }
  - {
      word: 申請,
      kana: しんせい,
      is: procedure,
      en: application,
      verb: apply,
      prefix: ご,
      frame: { ga: agent, wo: entity, ni?: agent },
      marks: { wo: for, ni: to },
    }
  - { word: キャンセル, is: cancellation, en: cancellation, verb: cancel, frame: { ga: agent, wo: entity } }
  - {
      word: 取り消し,
      also: [取消し, 取消],
      kana: とりけし,
      is: cancellation,
      en: cancellation,
      verb: cancel,
      prefix: お,
      frame: { ga: agent, wo: entity },
    }
  - {
      word: 辞退,
      kana: じたい,
      is: cancellation,
      en: withdrawal,
      verb: decline,
      prefix: ご,
      frame: { ga: agent, wo: entity },
    }
  - {
      word: 撤回,
      kana: てっかい,
      is: cancellation,
      en: withdrawal,
      verb: withdraw,
      frame: { ga: agent, wo: event|document|information },
    }
  - {
      word: 変更,
      kana: へんこう,
      is: amendment,
      en: change,
      verb: change,
      prefix: ご,
      frame: { ga: agent, wo: entity, ni?: entity },
    }
  - {
      word: 訂正,
      kana: ていせい,
      is: amendment,
      en: correction,
      verb: correct,
      frame: { ga: agent, wo: entity, ni?: entity },
    }
  - {
      word: 修正,
      kana: しゅうせい,
      is: amendment,
      en: revision,
      verb: revise,
      frame: { ga: agent, wo: entity, ni?: entity },
    }
  - {
      word: 交代,
      also: [交替],
      kana: こうたい,
      is: amendment,
      en: change,
      verb: take turns,
      frame: { ga: agent, wo?: entity },
      marks: { wo: at },
    }
  - {
      word: 支払い,
      also: [支払],
      kana: しはらい,
      is: payment,
      en: payment,
      verb: pay,
      prefix: お,
      frame: { ga: agent, wo: money, ni?: agent|place|identifier },
    }
  - {
      word: 振り込み,
      also: [振込み, 振込],
      kana: ふりこみ,
      is: payment,
      en: bank transfer,
      verb: transfer,
      prefix: お,
      frame: { ga: agent, wo: money, ni?: agent|place|identifier },
    }
  - {
      word: 入金,
      kana: にゅうきん,
      is: payment,
      en: payment,
      verb: pay,
      prefix: ご,
      frame: { ga: agent, wo: money, ni?: agent|place|identifier },
    }
  - {
      word: 送金,
      kana: そうきん,
      is: payment,
      en: remittance,
      verb: remit,
      prefix: ご,
      frame: { ga: agent, wo: money, ni?: agent|place|identifier },
    }
  - {
      word: 納入,
      kana: のうにゅう,
      is: payment,
      en: payment,
      verb: pay,
      frame: { ga: agent, wo: money, ni?: agent|place|identifier },
    }
  - { word: 決済, kana: けっさい, is: payment, en: payment, verb: pay, frame: { ga: agent, wo: money } }
  - {
      word: 精算,
      also: [清算],
      kana: せいさん,
      is: payment,
      en: settlement,
      verb: settle,
      prefix: ご,
      frame: { ga: agent, wo?: money },
    }
  - {
      word: 前払い,
      kana: まえばらい,
      is: payment,
      en: advance payment,
      verb: prepay,
      frame: { ga: agent, wo: money, ni?: agent|place|identifier },
    }
  - {
      word: 払い込み,
      also: [払込, 払込み],
      kana: はらいこみ,
      is: payment,
      en: payment,
      prefix: お,
      verb: pay,
      frame: { ga: agent, wo: money, ni?: agent|place|identifier },
    }
  - {
      word: 返金,
      kana: へんきん,
      is: refund,
      en: refund,
      verb: refund,
      prefix: ご,
      frame: { ga: agent, wo: money, ni: agent },
    }
  - {
      word: 払い戻し,
      also: [払戻し],
      kana: はらいもどし,
      is: refund,
      en: refund,
      verb: refund,
      frame: { ga: agent, wo: money, ni: agent },
    }
  - {
      word: 投稿,
      kana: とうこう,
      is: submission,
      en: submission,
      verb: submit,
      prefix: ご,
      frame: { ga: agent, wo: document|information, ni?: organization|event|document },
    }
  - {
      word: 提出,
      kana: ていしゅつ,
      is: submission,
      en: submission,
      verb: submit,
      prefix: ご,
      frame: { ga: agent, wo: thing|information, ni: agent|place },
    }
  - {
      word: 応募,
      kana: おうぼ,
      is: submission,
      en: application,
      verb: apply,
      prefix: ご,
      frame: { ga: agent, wo?: entity, ni: event|organization },
      marks: { ni: for },
    }
  - {
      word: 再提出,
      kana: さいていしゅつ,
      is: submission,
      en: resubmission,
      verb: resubmit,
      frame: { ga: agent, wo: document|information, ni?: agent|event },
    }
  - {
      word: 査読,
      kana: さどく,
      is: review,
      en: peer review,
      verb: review,
      frame: { ga: agent, wo: document|information },
    }
  - { word: 審査, kana: しんさ, is: review, en: review, verb: review, frame: { ga: agent, wo: entity } }
  - { word: 採択, kana: さいたく, is: review, en: acceptance, verb: accept, frame: { ga: agent, wo: entity } }
  - {
      word: 選考,
      kana: せんこう,
      is: review,
      en: selection,
      verb: select,
      frame: { ga: agent, wo: document|person|event },
    }
  - { word: 採録, kana: さいろく, is: review, en: acceptance, verb: accept, frame: { ga: agent, wo: document|event } }
  - {
      word: 予約,
      kana: よやく,
      is: booking,
      en: reservation,
      verb: reserve,
      prefix: ご,
      frame: { ga: agent, wo: entity },
    }
  - {
      word: 仮予約,
      kana: かりよやく,
      is: booking,
      en: tentative reservation,
      verb: reserve tentatively,
      frame: { ga: agent, wo: entity },
    }
  - {
      word: 手配,
      kana: てはい,
      is: booking,
      en: arrangement,
      verb: arrange,
      prefix: ご,
      frame: { ga: agent, wo: entity },
    }
  - {
      word: 発表,
      kana: はっぴょう,
      is: talk,
      en: presentation,
      verb: present,
      prefix: ご,
      frame: { ga: agent, wo?: entity, ni?: agent },
    }
  - {
      word: 講演,
      kana: こうえん,
      is: talk,
      en: lecture,
      verb: give a talk,
      prefix: ご,
      frame: { ga: agent, wo?: abstract },
      marks: { wo: "on" },
    }
  - { word: プレゼン, is: talk, en: presentation, verb: present, frame: { ga: agent, wo?: document|abstract|activity } }
  - {
      word: 通訳,
      kana: つうやく,
      is: interpreting,
      en: interpretation,
      verb: interpret,
      frame: { ga: agent, wo?: entity, ni?: language },
      marks: { ni: into },
    }
  - {
      word: 所属,
      kana: しょぞく,
      is: affiliation,
      en: affiliation,
      verb: belong,
      prefix: ご,
      frame: { ga: agent, ni?: organization },
    }
  - { word: 観光, kana: かんこう, is: tour, en: sightseeing, verb: tour, frame: { ga: agent, wo?: place } }
  - {
      word: 協賛,
      kana: きょうさん,
      is: helping,
      en: sponsorship,
      prefix: ご,
      verb: sponsor,
      frame: { ga: agent, ni?: event|organization },
      marks: { ni: "" },
    }
  - { word: 共催, kana: きょうさい, is: helping, en: joint sponsorship, verb: co-host, frame: { ga: agent, wo: event } }
  - {
      word: 配信,
      kana: はいしん,
      is: sending,
      en: streaming,
      verb: stream,
      frame: { ga: agent, wo: event|information|document, ni?: agent },
    }
  - { word: 開会, kana: かいかい, is: beginning, en: opening, verb: open, frame: { ga: event } }
  - { word: 閉会, kana: へいかい, is: ending, en: closing, verb: close, frame: { ga: event } }
