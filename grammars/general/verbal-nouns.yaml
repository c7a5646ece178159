# Common verbal nouns (nouns that take する) with their case frames.
version: 1
verbal-noun:
  # Arranging
  - {
      word: 参加,
      kana: さんか,
      is: attending,
      en: participation,
      verb: attend,
      prefix: ご,
      frame: { ga: agent, ni: event|organization },
      marks: { ni: "" },
    }
  - {
      word: 出席,
      kana: しゅっせき,
      is: attending,
      en: attendance,
      verb: attend,
      prefix: ご,
      frame: { ga: agent, ni: event|organization },
      marks: { ni: "" },
    }
  - {
      word: 欠席,
      kana: けっせき,
      is: attending,
      en: absence,
      verb: be absent,
      prefix: ご,
      frame: { ga: agent, ni: event|organization },
      marks: { ni: from },
    }
  - {
      word: 聴講,
      kana: ちょうこう,
      is: attending,
      en: attendance,
      verb: attend,
      prefix: ご,
      frame: { ga: agent, wo?: event },
    }
  - { word: 受講, kana: じゅこう, is: attending, en: attendance, verb: take, frame: { ga: agent, wo: event } }
  - {
      word: 出場,
      kana: しゅつじょう,
      is: attending,
      en: entry,
      verb: take part,
      frame: { ga: agent, ni: event|organization },
      marks: { ni: in },
    }
  - {
      word: 出展,
      kana: しゅってん,
      is: attending,
      en: exhibit,
      verb: exhibit,
      prefix: ご,
      frame: { ga: agent, wo?: thing, ni: event|organization },
      marks: { ni: at },
    }
  - {
      word: 同伴,
      kana: どうはん,
      is: attending,
      en: accompaniment,
      verb: bring,
      prefix: ご,
      frame: { ga: agent, wo?: person },
    }
  - {
      word: 同行,
      kana: どうこう,
      is: attending,
      en: accompaniment,
      verb: accompany,
      prefix: ご,
      frame: { ga: agent, ni?: agent|event },
      marks: { ni: "" },
    }
  - {
      word: 同席,
      kana: どうせき,
      is: attending,
      en: presence,
      verb: sit in,
      prefix: ご,
      frame: { ga: agent, ni?: event },
      marks: { ni: "on" },
    }
  - {
      word: 見学,
      kana: けんがく,
      is: attending,
      en: tour,
      verb: visit,
      prefix: ご,
      frame: { ga: agent, wo: place|event|organization },
    }
  - {
      word: 入場,
      kana: にゅうじょう,
      is: attending,
      en: admission,
      verb: enter,
      prefix: ご,
      frame: { ga: agent, ni?: place|event },
      marks: { ni: "" },
    }
  - {
      word: 遅刻,
      kana: ちこく,
      is: attending,
      en: lateness,
      verb: be late,
      frame: { ga: agent, ni?: event|organization },
      marks: { ni: for },
    }
  - {
      word: 早退,
      kana: そうたい,
      is: attending,
      en: early leave,
      verb: leave early,
      frame: { ga: agent, wo?: event|organization },
    }
  - {
      word: 集合,
      kana: しゅうごう,
      is: attending,
      en: gathering,
      verb: gather,
      frame: { ga: agent, ni?: place },
      marks: { ni: at },
    }
  - {
      word: 受験,
      kana: じゅけん,
      is: attending,
      en: examination,
      verb: take,
      frame: { ga: agent, wo?: event|organization },
    }
  - {
      word: 登録,
      kana: とうろく,
      is: applying,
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
      is: applying,
      en: application,
      verb: apply,
      prefix: お,
      frame: { ga: agent, wo?: entity, ni?: event|organization },
      marks: { wo: for, ni: for },
    }
  - {
      word: 申請,
      kana: しんせい,
      is: applying,
      en: application,
      verb: apply,
      prefix: ご,
      frame: { ga: agent, wo: entity, ni?: agent },
      marks: { wo: for, ni: to },
    }
  - {
      word: 応募,
      kana: おうぼ,
      is: applying,
      en: application,
      verb: apply,
      prefix: ご,
      frame: { ga: agent, wo?: entity, ni: event|organization },
      marks: { ni: for },
    }
  - {
      word: 申告,
      kana: しんこく,
      is: applying,
      en: declaration,
      verb: declare,
      frame: { ga: agent, wo?: entity, ni?: organization },
      marks: { ni: to },
    }
  - {
      word: 入会,
      kana: にゅうかい,
      is: applying,
      en: enrollment,
      verb: join,
      prefix: ご,
      frame: { ga: agent, ni: organization },
      marks: { ni: "" },
    }
  - {
      word: 加入,
      kana: かにゅう,
      is: applying,
      en: membership,
      verb: join,
      prefix: ご,
      frame: { ga: agent, ni: entity },
      marks: { ni: "" },
    }
  - {
      word: 入学,
      kana: にゅうがく,
      is: applying,
      en: admission,
      verb: enter,
      prefix: ご,
      frame: { ga: agent, ni?: organization },
      marks: { ni: "" },
    }
  - {
      word: 契約,
      kana: けいやく,
      is: applying,
      en: contract,
      verb: sign up,
      prefix: ご,
      frame: { ga: agent, wo?: entity },
      marks: { wo: for },
    }
  - {
      word: 手続き,
      also: [手続],
      kana: てつづき,
      is: applying,
      en: procedure,
      verb: complete the procedure,
      prefix: お,
      frame: { ga: agent, wo?: entity },
      marks: { wo: for },
    }
  - {
      word: 募集,
      kana: ぼしゅう,
      is: applying,
      en: recruitment,
      verb: call,
      frame: { ga: agent, wo?: entity },
      marks: { wo: for },
    }
  - {
      word: エントリー,
      is: applying,
      en: entry,
      verb: enter,
      frame: { ga: agent, wo?: entity, ni?: event|organization },
      marks: { ni: for },
    }
  - { word: ログイン, is: applying, en: login, verb: log in, frame: { ga: agent, ni?: entity }, marks: { ni: to } }
  - {
      word: 予約,
      kana: よやく,
      is: reserving,
      en: reservation,
      verb: reserve,
      prefix: ご,
      frame: { ga: agent, wo: entity },
    }
  - {
      word: 手配,
      kana: てはい,
      is: reserving,
      en: arrangement,
      verb: arrange,
      prefix: ご,
      frame: { ga: agent, wo: entity },
    }
  - { word: 確保, kana: かくほ, is: reserving, en: securing, verb: secure, frame: { ga: agent, wo: entity } }
  - {
      word: 指定,
      kana: してい,
      is: reserving,
      en: designation,
      verb: specify,
      prefix: ご,
      frame: { ga: agent, wo: entity },
    }
  - {
      word: 仮予約,
      kana: かりよやく,
      is: reserving,
      en: tentative reservation,
      verb: reserve tentatively,
      frame: { ga: agent, wo: entity },
    }
  - {
      word: 取り置き,
      kana: とりおき,
      is: reserving,
      en: hold,
      verb: set aside,
      prefix: お,
      frame: { ga: agent, wo: thing },
    }
  - {
      word: 約束,
      kana: やくそく,
      is: reserving,
      en: promise,
      verb: promise,
      prefix: お,
      frame: { ga: agent, wo?: entity },
    }
  - { word: キャンセル, is: cancelling, en: cancellation, verb: cancel, frame: { ga: agent, wo: entity } }
  - {
      word: 取り消し,
      also: [取消し, 取消],
      kana: とりけし,
      is: cancelling,
      en: cancellation,
      verb: cancel,
      prefix: お,
      frame: { ga: agent, wo: entity },
    }
  - { word: 中止, kana: ちゅうし, is: cancelling, en: cancellation, verb: call off, frame: { ga: agent, wo: entity } }
  - {
      word: 解約,
      kana: かいやく,
      is: cancelling,
      en: cancellation,
      verb: cancel,
      prefix: ご,
      frame: { ga: agent, wo: entity },
    }
  - {
      word: 辞退,
      kana: じたい,
      is: cancelling,
      en: withdrawal,
      verb: decline,
      prefix: ご,
      frame: { ga: agent, wo: entity },
    }
  - { word: 退会, kana: たいかい, is: cancelling, en: withdrawal, verb: leave, frame: { ga: agent, wo?: organization } }
  - { word: 削除, kana: さくじょ, is: cancelling, en: deletion, verb: delete, frame: { ga: agent, wo: entity } }
  - { word: 解除, kana: かいじょ, is: cancelling, en: release, verb: release, frame: { ga: agent, wo: entity } }
  - { word: 省略, kana: しょうりゃく, is: cancelling, en: omission, verb: omit, frame: { ga: agent, wo: entity } }
  - { word: 免除, kana: めんじょ, is: cancelling, en: exemption, verb: waive, frame: { ga: agent, wo: entity } }
  - { word: 禁止, kana: きんし, is: cancelling, en: ban, verb: prohibit, frame: { ga: agent, wo: entity } }
  - {
      word: 遠慮,
      kana: えんりょ,
      is: cancelling,
      en: restraint,
      verb: refrain,
      prefix: ご,
      frame: { ga: agent, wo?: entity },
      marks: { wo: from },
    }
  - {
      word: 変更,
      kana: へんこう,
      is: altering,
      en: change,
      verb: change,
      prefix: ご,
      frame: { ga: agent, wo: entity, ni?: entity },
    }
  - {
      word: 訂正,
      kana: ていせい,
      is: altering,
      en: correction,
      verb: correct,
      frame: { ga: agent, wo: entity, ni?: entity },
    }
  - {
      word: 修正,
      kana: しゅうせい,
      is: altering,
      en: revision,
      verb: revise,
      frame: { ga: agent, wo: entity, ni?: entity },
    }
  - {
      word: 延期,
      kana: えんき,
      is: altering,
      en: postponement,
      verb: postpone,
      frame: { ga: agent, wo: entity, ni?: entity },
    }
  - {
      word: 延長,
      kana: えんちょう,
      is: altering,
      en: extension,
      verb: extend,
      prefix: ご,
      frame: { ga: agent, wo: entity, ni?: entity },
    }
  - {
      word: 短縮,
      kana: たんしゅく,
      is: altering,
      en: shortening,
      verb: shorten,
      frame: { ga: agent, wo: entity, ni?: entity },
    }
  - { word: 追加, kana: ついか, is: altering, en: addition, verb: add, frame: { ga: agent, wo: entity, ni?: entity } }
  - { word: 更新, kana: こうしん, is: altering, en: renewal, verb: renew, frame: { ga: agent, wo: entity } }
  - {
      word: 交換,
      kana: こうかん,
      is: altering,
      en: exchange,
      verb: exchange,
      frame: { ga: agent, wo: entity, ni?: entity },
      marks: { ni: for },
    }
  - {
      word: 調整,
      kana: ちょうせい,
      is: altering,
      en: adjustment,
      verb: adjust,
      prefix: ご,
      frame: { ga: agent, wo: entity },
    }
  - { word: 調節, kana: ちょうせつ, is: altering, en: adjustment, verb: adjust, frame: { ga: agent, wo: entity } }
  - {
      word: 交代,
      also: [交替],
      kana: こうたい,
      is: altering,
      en: change,
      verb: take turns,
      frame: { ga: agent, wo?: entity },
      marks: { wo: at },
    }
  - { word: 改善, kana: かいぜん, is: altering, en: improvement, verb: improve, frame: { ga: agent, wo: entity } }
  - {
      word: 拡大,
      kana: かくだい,
      is: altering,
      en: enlargement,
      verb: enlarge,
      frame: { ga: agent, wo: entity, ni?: entity },
    }
  - {
      word: 縮小,
      kana: しゅくしょう,
      is: altering,
      en: reduction,
      verb: reduce,
      frame: { ga: agent, wo: entity, ni?: entity },
    }
  - {
      word: 制限,
      kana: せいげん,
      is: altering,
      en: restriction,
      verb: limit,
      frame: { ga: agent, wo: entity, ni?: entity },
    }
  - {
      word: 限定,
      kana: げんてい,
      is: altering,
      en: limitation,
      verb: limit,
      frame: { ga: agent, wo: entity, ni?: entity },
    }
  - {
      word: 分割,
      kana: ぶんかつ,
      is: altering,
      en: division,
      verb: divide,
      frame: { ga: agent, wo: entity, ni?: entity },
      marks: { ni: into },
    }
  - {
      word: 両替,
      kana: りょうがえ,
      is: altering,
      en: money exchange,
      verb: change,
      frame: { ga: agent, wo?: money, ni?: money },
      marks: { ni: into },
    }
  - {
      word: 用意,
      kana: ようい,
      is: preparing,
      en: preparation,
      verb: prepare,
      prefix: ご,
      frame: { ga: agent, wo: entity },
    }
  - {
      word: 準備,
      kana: じゅんび,
      is: preparing,
      en: preparation,
      verb: prepare,
      prefix: ご,
      frame: { ga: agent, wo?: entity },
    }
  - {
      word: 支度,
      also: [仕度],
      kana: したく,
      is: preparing,
      en: preparation,
      verb: get ready,
      prefix: お,
      frame: { ga: agent, wo?: entity },
      marks: { wo: for },
    }
  - { word: 計画, kana: けいかく, is: preparing, en: plan, verb: plan, frame: { ga: agent, wo: entity } }
  - { word: 企画, kana: きかく, is: preparing, en: plan, verb: plan, frame: { ga: agent, wo: entity } }
  - { word: 予定, kana: よてい, is: preparing, en: plan, verb: plan, prefix: ご, frame: { ga: agent, wo: entity } }
  - { word: 設定, kana: せってい, is: preparing, en: setting, verb: set, frame: { ga: agent, wo: entity } }
  - {
      word: 設置,
      kana: せっち,
      is: preparing,
      en: installation,
      verb: install,
      frame: { ga: agent, wo: entity, ni?: place },
      marks: { ni: in },
    }
  - { word: セット, is: preparing, en: set, verb: set, frame: { ga: agent, wo: entity } }
  - { word: 整理, kana: せいり, is: preparing, en: sorting, verb: sort out, frame: { ga: agent, wo: entity } }
  - { word: 開催, kana: かいさい, is: preparing, en: holding, verb: hold, frame: { ga: agent, wo: event } }
  - { word: 主催, kana: しゅさい, is: preparing, en: sponsorship, verb: host, frame: { ga: agent, wo: event } }
  - { word: 運営, kana: うんえい, is: preparing, en: management, verb: run, frame: { ga: agent, wo: entity } }
  - { word: 実施, kana: じっし, is: preparing, en: implementation, verb: carry out, frame: { ga: agent, wo: entity } }
  - { word: 荷造り, kana: にづくり, is: preparing, en: packing, verb: pack, frame: { ga: agent, wo?: thing } }
  # Sending, paying and buying
  - {
      word: 送付,
      kana: そうふ,
      is: sending,
      en: sending,
      verb: send,
      prefix: ご,
      frame: { ga: agent, wo: thing|information, ni: agent|place },
    }
  - {
      word: 郵送,
      kana: ゆうそう,
      is: sending,
      en: mailing,
      verb: mail,
      prefix: ご,
      frame: { ga: agent, wo: thing|information, ni: agent|place },
    }
  - {
      word: 発送,
      kana: はっそう,
      is: sending,
      en: shipment,
      verb: send out,
      frame: { ga: agent, wo: thing|information, ni: agent|place },
    }
  - {
      word: 返送,
      kana: へんそう,
      is: sending,
      en: return,
      verb: send back,
      prefix: ご,
      frame: { ga: agent, wo: thing|information, ni: agent|place },
    }
  - {
      word: 送信,
      kana: そうしん,
      is: sending,
      en: transmission,
      verb: send,
      frame: { ga: agent, wo: thing|information, ni: agent|place },
    }
  - {
      word: 転送,
      kana: てんそう,
      is: sending,
      en: forwarding,
      verb: forward,
      frame: { ga: agent, wo: thing|information|event, ni: agent|place },
    }
  - {
      word: 再送,
      kana: さいそう,
      is: sending,
      en: resending,
      verb: resend,
      frame: { ga: agent, wo: thing|information, ni: agent|place },
    }
  - {
      word: 配達,
      kana: はいたつ,
      is: sending,
      en: delivery,
      verb: deliver,
      frame: { ga: agent, wo: thing|information, ni: agent|place },
    }
  - {
      word: 配送,
      kana: はいそう,
      is: sending,
      en: delivery,
      verb: deliver,
      frame: { ga: agent, wo: thing|information, ni: agent|place },
    }
  - {
      word: 提出,
      kana: ていしゅつ,
      is: sending,
      en: submission,
      verb: submit,
      prefix: ご,
      frame: { ga: agent, wo: thing|information, ni: agent|place },
    }
  - {
      word: 投稿,
      kana: とうこう,
      is: sending,
      en: submission,
      verb: submit,
      prefix: ご,
      frame: { ga: agent, wo: document|information, ni?: organization|event|document },
    }
  - {
      word: ファックス,
      also: [ファクス, FAX],
      is: sending,
      en: fax,
      verb: fax,
      frame: { ga: agent, wo?: document|information, ni: agent|place },
    }
  - {
      word: 同封,
      kana: どうふう,
      is: sending,
      en: enclosure,
      verb: enclose,
      frame: { ga: agent, wo: thing|information|money, ni?: thing },
      marks: { ni: in },
    }
  - {
      word: 添付,
      kana: てんぷ,
      is: sending,
      en: attachment,
      verb: attach,
      frame: { ga: agent, wo: thing|information, ni?: document },
    }
  - {
      word: 納品,
      kana: のうひん,
      is: sending,
      en: delivery,
      verb: deliver,
      frame: { ga: agent, wo: thing|information, ni: agent|place },
    }
  - {
      word: 返品,
      kana: へんぴん,
      is: sending,
      en: return,
      verb: return,
      prefix: ご,
      frame: { ga: agent, wo: thing, ni?: agent },
    }
  - {
      word: 持参,
      kana: じさん,
      is: sending,
      en: bringing,
      verb: bring,
      prefix: ご,
      frame: { ga: agent, wo: thing|money, ni?: place|event },
    }
  - {
      word: 輸出,
      kana: ゆしゅつ,
      is: sending,
      en: export,
      verb: export,
      frame: { ga: agent, wo: thing|information, ni?: place },
    }
  - {
      word: アップロード,
      is: sending,
      en: upload,
      verb: upload,
      frame: { ga: agent, wo: thing|information, ni?: entity },
    }
  - {
      word: 提供,
      kana: ていきょう,
      is: giving,
      en: provision,
      verb: provide,
      prefix: ご,
      frame: { ga: agent, wo: entity, ni?: agent },
    }
  - {
      word: 配布,
      also: [配付],
      kana: はいふ,
      is: giving,
      en: distribution,
      verb: distribute,
      frame: { ga: agent, wo: entity, ni?: agent },
    }
  - {
      word: 返却,
      kana: へんきゃく,
      is: giving,
      en: return,
      verb: return,
      prefix: ご,
      frame: { ga: agent, wo: thing, ni: agent|place },
    }
  - {
      word: 発行,
      kana: はっこう,
      is: giving,
      en: issue,
      verb: issue,
      frame: { ga: agent, wo: document|information, ni?: agent },
    }
  - {
      word: 再発行,
      kana: さいはっこう,
      is: giving,
      en: reissue,
      verb: reissue,
      frame: { ga: agent, wo: document|information, ni?: agent },
    }
  - {
      word: 支給,
      kana: しきゅう,
      is: giving,
      en: provision,
      verb: provide,
      frame: { ga: agent, wo: entity, ni?: agent },
    }
  - { word: 販売, kana: はんばい, is: giving, en: sale, verb: sell, frame: { ga: agent, wo: entity, ni?: agent } }
  - { word: 発売, kana: はつばい, is: giving, en: release, verb: release, frame: { ga: agent, wo: entity, ni?: agent } }
  - {
      word: 貸し出し,
      also: [貸出],
      kana: かしだし,
      is: giving,
      en: loan,
      verb: lend,
      prefix: お,
      frame: { ga: agent, wo: entity, ni?: agent },
    }
  - { word: プレゼント, is: giving, en: present, verb: give, frame: { ga: agent, wo: entity, ni?: agent } }
  - {
      word: 寄付,
      kana: きふ,
      is: giving,
      en: donation,
      verb: donate,
      prefix: ご,
      frame: { ga: agent, wo: entity, ni?: agent },
    }
  - {
      word: 提示,
      kana: ていじ,
      is: giving,
      en: presentation,
      verb: show,
      prefix: ご,
      frame: { ga: agent, wo: entity, ni?: agent },
    }
  - {
      word: 処方,
      kana: しょほう,
      is: giving,
      en: prescription,
      verb: prescribe,
      frame: { ga: agent, wo: thing, ni?: agent },
      marks: { ni: for },
    }
  - {
      word: ごちそう,
      also: [ご馳走, 御馳走],
      is: giving,
      en: treat,
      verb: treat,
      frame: { ga: agent, wo?: food|event, ni?: agent },
      marks: { wo: to, ni: "" },
    }
  - {
      word: 受領,
      kana: じゅりょう,
      is: receiving,
      en: receipt,
      verb: receive,
      frame: { ga: agent, wo: thing|information|money },
    }
  - { word: 受理, kana: じゅり, is: receiving, en: acceptance, verb: accept, frame: { ga: agent, wo: entity } }
  - {
      word: 受信,
      kana: じゅしん,
      is: receiving,
      en: reception,
      verb: receive,
      frame: { ga: agent, wo: thing|information|money },
    }
  - {
      word: 入手,
      kana: にゅうしゅ,
      is: receiving,
      en: acquisition,
      verb: obtain,
      frame: { ga: agent, wo: thing|information|money },
    }
  - { word: 取得, kana: しゅとく, is: receiving, en: acquisition, verb: obtain, frame: { ga: agent, wo: entity } }
  - {
      word: 回収,
      kana: かいしゅう,
      is: receiving,
      en: collection,
      verb: collect,
      frame: { ga: agent, wo: thing|information|money },
    }
  - {
      word: ダウンロード,
      is: receiving,
      en: download,
      verb: download,
      frame: { ga: agent, wo: thing|information|money },
    }
  - { word: レンタル, is: receiving, en: rental, verb: rent, frame: { ga: agent, wo: thing|information|money } }
  - {
      word: 輸入,
      kana: ゆにゅう,
      is: receiving,
      en: import,
      verb: import,
      frame: { ga: agent, wo: thing|information|money },
    }
  - { word: 入荷, kana: にゅうか, is: receiving, en: arrival, verb: come in, frame: { ga: thing } }
  - {
      word: 支払い,
      also: [支払],
      kana: しはらい,
      is: paying,
      en: payment,
      verb: pay,
      prefix: お,
      frame: { ga: agent, wo: money, ni?: agent|place|identifier },
    }
  - {
      word: 振り込み,
      also: [振込み, 振込],
      kana: ふりこみ,
      is: paying,
      en: bank transfer,
      verb: transfer,
      prefix: お,
      frame: { ga: agent, wo: money, ni?: agent|place|identifier },
    }
  - {
      word: 入金,
      kana: にゅうきん,
      is: paying,
      en: payment,
      verb: pay,
      prefix: ご,
      frame: { ga: agent, wo: money, ni?: agent|place|identifier },
    }
  - {
      word: 送金,
      kana: そうきん,
      is: paying,
      en: remittance,
      verb: remit,
      prefix: ご,
      frame: { ga: agent, wo: money, ni?: agent|place|identifier },
    }
  - {
      word: 返金,
      kana: へんきん,
      is: paying,
      en: refund,
      verb: refund,
      prefix: ご,
      frame: { ga: agent, wo: money, ni: agent },
    }
  - {
      word: 払い戻し,
      also: [払戻し],
      kana: はらいもどし,
      is: paying,
      en: refund,
      verb: refund,
      frame: { ga: agent, wo: money, ni: agent },
    }
  - {
      word: 納入,
      kana: のうにゅう,
      is: paying,
      en: payment,
      verb: pay,
      frame: { ga: agent, wo: money, ni?: agent|place|identifier },
    }
  - {
      word: 精算,
      also: [清算],
      kana: せいさん,
      is: paying,
      en: settlement,
      verb: settle,
      prefix: ご,
      frame: { ga: agent, wo?: money },
    }
  - { word: 会計, kana: かいけい, is: paying, en: bill, verb: pay, prefix: お, frame: { ga: agent, wo?: money } }
  - { word: 決済, kana: けっさい, is: paying, en: payment, verb: pay, frame: { ga: agent, wo: money } }
  - {
      word: 前払い,
      kana: まえばらい,
      is: paying,
      en: advance payment,
      verb: prepay,
      frame: { ga: agent, wo: money, ni?: agent|place|identifier },
    }
  - {
      word: 請求,
      kana: せいきゅう,
      is: paying,
      en: charge,
      verb: charge,
      prefix: ご,
      frame: { ga: agent, wo: money|document, ni?: agent|place|identifier },
    }
  - { word: 負担, kana: ふたん, is: paying, en: burden, verb: bear, prefix: ご, frame: { ga: agent, wo: money } }
  - {
      word: 割引,
      also: [割り引き],
      kana: わりびき,
      is: paying,
      en: discount,
      verb: discount,
      frame: { ga: agent, wo?: money|thing },
    }
  - { word: 値引き, kana: ねびき, is: paying, en: discount, verb: discount, frame: { ga: agent, wo?: money|thing } }
  - { word: 値上げ, kana: ねあげ, is: paying, en: price increase, verb: raise, frame: { ga: agent, wo?: money|thing } }
  - { word: 貯金, kana: ちょきん, is: paying, en: saving, verb: save, frame: { ga: agent, wo?: money } }
  - { word: 節約, kana: せつやく, is: paying, en: saving, verb: save, frame: { ga: agent, wo?: entity } }
  - {
      word: 弁償,
      kana: べんしょう,
      is: paying,
      en: compensation,
      verb: compensate,
      frame: { ga: agent, wo: money|thing },
      marks: { wo: for },
    }
  - {
      word: 購入,
      kana: こうにゅう,
      is: buying,
      en: purchase,
      verb: purchase,
      prefix: ご,
      frame: { ga: agent, wo: thing },
    }
  - {
      word: 注文,
      kana: ちゅうもん,
      is: buying,
      en: order,
      verb: order,
      prefix: ご,
      frame: { ga: agent, wo: thing|service, ni?: agent },
      marks: { ni: from },
    }
  - {
      word: 発注,
      kana: はっちゅう,
      is: buying,
      en: order,
      verb: order,
      frame: { ga: agent, wo: thing, ni?: agent },
      marks: { ni: from },
    }
  - { word: オーダー, is: buying, en: order, verb: order, frame: { ga: agent, wo: thing } }
  - {
      word: 買い物,
      also: [買物],
      kana: かいもの,
      is: buying,
      en: shopping,
      verb: shop,
      prefix: お,
      frame: { ga: agent, wo?: thing },
      marks: { wo: for },
    }
  # Communicating
  - {
      word: 連絡,
      kana: れんらく,
      is: contacting,
      en: contact,
      verb: contact,
      prefix: ご,
      frame: { ga: agent, wo?: abstract|event, ni: agent|place|phone-number },
      marks: { wo: about, ni: "" },
    }
  - {
      word: 電話,
      kana: でんわ,
      is: contacting,
      en: phone,
      verb: call,
      prefix: お,
      frame: { ga: agent, wo?: abstract|event, ni: agent|place|phone-number },
      marks: { wo: about, ni: "" },
    }
  - {
      word: メール,
      is: contacting,
      en: e-mail,
      verb: e-mail,
      frame: { ga: agent, wo?: document|information, ni: agent|place|phone-number },
      marks: { ni: to },
    }
  - {
      word: 返事,
      kana: へんじ,
      is: contacting,
      en: reply,
      verb: reply,
      prefix: お,
      frame: { ga: agent, ni: agent|document },
      marks: { ni: to },
    }
  - {
      word: 返信,
      kana: へんしん,
      is: contacting,
      en: reply,
      verb: reply,
      prefix: ご,
      frame: { ga: agent, ni: agent|document },
      marks: { ni: to },
    }
  - {
      word: 返答,
      kana: へんとう,
      is: contacting,
      en: reply,
      verb: reply,
      prefix: ご,
      frame: { ga: agent, ni: agent },
      marks: { ni: to },
    }
  - { word: 通話, kana: つうわ, is: contacting, en: call, verb: talk, frame: { ga: agent } }
  - {
      word: 挨拶,
      kana: あいさつ,
      is: contacting,
      en: greeting,
      verb: greet,
      prefix: ご,
      frame: { ga: agent, ni?: agent },
      marks: { ni: "" },
    }
  - { word: アクセス, is: contacting, en: access, verb: access, frame: { ga: agent, ni?: entity }, marks: { ni: "" } }
  - {
      word: 接続,
      kana: せつぞく,
      is: contacting,
      en: connection,
      verb: connect,
      frame: { ga: agent, wo?: thing, ni?: entity },
      marks: { ni: to },
    }
  - {
      word: 説明,
      kana: せつめい,
      is: telling,
      en: explanation,
      verb: explain,
      prefix: ご,
      frame: { ga: agent, wo: entity, ni?: agent },
    }
  - {
      word: 案内,
      kana: あんない,
      is: telling,
      en: guidance,
      verb: guide,
      prefix: ご,
      frame: { ga: agent, wo: entity, ni?: agent|place },
    }
  - {
      word: 紹介,
      kana: しょうかい,
      is: telling,
      en: introduction,
      verb: introduce,
      prefix: ご,
      frame: { ga: agent, wo: entity, ni: agent },
    }
  - {
      word: 報告,
      kana: ほうこく,
      is: telling,
      en: report,
      verb: report,
      prefix: ご,
      frame: { ga: agent, wo: entity, ni: agent },
    }
  - {
      word: 通知,
      kana: つうち,
      is: telling,
      en: notice,
      verb: notify,
      prefix: ご,
      frame: { ga: agent, wo: entity, ni: agent },
      marks: { wo: of, ni: "" },
    }
  - {
      word: 発表,
      kana: はっぴょう,
      is: telling,
      en: presentation,
      verb: present,
      prefix: ご,
      frame: { ga: agent, wo?: entity, ni?: agent },
    }
  - {
      word: 講演,
      kana: こうえん,
      is: telling,
      en: lecture,
      verb: give a talk,
      prefix: ご,
      frame: { ga: agent, wo?: abstract },
      marks: { wo: "on" },
    }
  - {
      word: 回答,
      kana: かいとう,
      is: telling,
      en: answer,
      verb: answer,
      prefix: ご,
      frame: { ga: agent, wo?: entity, ni?: agent|document },
    }
  - {
      word: 伝言,
      kana: でんごん,
      is: telling,
      en: message,
      verb: leave a message,
      prefix: ご,
      frame: { ga: agent, wo?: abstract, ni: agent },
      marks: { wo: about, ni: for },
    }
  - {
      word: 提案,
      kana: ていあん,
      is: telling,
      en: proposal,
      verb: propose,
      prefix: ご,
      frame: { ga: agent, wo: entity, ni?: agent },
    }
  - {
      word: 指示,
      kana: しじ,
      is: telling,
      en: instruction,
      verb: instruct,
      prefix: ご,
      frame: { ga: agent, wo?: entity, ni?: agent },
      marks: { wo: "on", ni: "" },
    }
  - {
      word: 指摘,
      kana: してき,
      is: telling,
      en: comment,
      verb: point out,
      prefix: ご,
      frame: { ga: agent, wo: entity, ni?: agent },
    }
  - {
      word: 推薦,
      kana: すいせん,
      is: telling,
      en: recommendation,
      verb: recommend,
      prefix: ご,
      frame: { ga: agent, wo: entity, ni?: agent },
    }
  - {
      word: 注意,
      kana: ちゅうい,
      is: telling,
      en: caution,
      verb: be careful,
      prefix: ご,
      frame: { ga: agent, wo?: entity, ni?: entity },
      marks: { wo: about, ni: of },
    }
  - { word: 発言, kana: はつげん, is: telling, en: remark, verb: speak, prefix: ご, frame: { ga: agent } }
  - {
      word: 公開,
      kana: こうかい,
      is: telling,
      en: release,
      verb: release,
      frame: { ga: agent, wo: entity, ni?: agent },
    }
  - {
      word: 掲示,
      kana: けいじ,
      is: telling,
      en: notice,
      verb: post,
      frame: { ga: agent, wo: entity, ni?: place|thing },
      marks: { ni: "on" },
    }
  - {
      word: 表示,
      kana: ひょうじ,
      is: telling,
      en: display,
      verb: display,
      frame: { ga: agent|thing, wo: entity, ni?: place|thing },
      marks: { ni: "on" },
    }
  - {
      word: 展示,
      kana: てんじ,
      is: telling,
      en: exhibition,
      verb: exhibit,
      frame: { ga: agent, wo: entity, ni?: place },
      marks: { ni: in },
    }
  - {
      word: 宣伝,
      kana: せんでん,
      is: telling,
      en: publicity,
      verb: advertise,
      frame: { ga: agent, wo: entity, ni?: agent },
    }
  - { word: 放送, kana: ほうそう, is: telling, en: broadcast, verb: broadcast, frame: { ga: agent, wo: entity } }
  - {
      word: 通訳,
      kana: つうやく,
      is: telling,
      en: interpretation,
      verb: interpret,
      frame: { ga: agent, wo?: entity, ni?: language },
      marks: { ni: into },
    }
  - { word: 復唱, kana: ふくしょう, is: telling, en: repetition, verb: repeat, frame: { ga: agent, wo: entity } }
  - { word: 発音, kana: はつおん, is: telling, en: pronunciation, verb: pronounce, frame: { ga: agent, wo: entity } }
  - {
      word: 感謝,
      kana: かんしゃ,
      is: telling,
      en: gratitude,
      verb: be grateful,
      frame: { ga: agent, wo?: entity, ni?: agent },
      marks: { wo: for },
    }
  - {
      word: 謝罪,
      kana: しゃざい,
      is: telling,
      en: apology,
      verb: apologize,
      frame: { ga: agent, wo?: entity, ni?: agent },
      marks: { wo: for },
    }
  - { word: 証明, kana: しょうめい, is: telling, en: proof, verb: prove, frame: { ga: agent, wo: entity } }
  - { word: 保証, kana: ほしょう, is: telling, en: guarantee, verb: guarantee, frame: { ga: agent, wo: entity } }
  - {
      word: アドバイス,
      is: telling,
      en: advice,
      verb: advise,
      frame: { ga: agent, wo?: entity, ni?: agent },
      marks: { wo: "on", ni: "" },
    }
  - { word: コメント, is: telling, en: comment, verb: comment, frame: { ga: agent, wo?: entity }, marks: { wo: "on" } }
  - { word: スピーチ, is: telling, en: speech, verb: give a speech, frame: { ga: agent } }
  - {
      word: 相談,
      kana: そうだん,
      is: communicating,
      en: consultation,
      verb: consult,
      prefix: ご,
      frame: { ga: agent, wo?: entity, ni: agent },
      marks: { wo: about, ni: "" },
    }
  - {
      word: 打ち合わせ,
      also: [打合せ, 打ち合せ],
      kana: うちあわせ,
      is: communicating,
      en: meeting,
      verb: discuss,
      prefix: お,
      frame: { ga: agent, wo?: entity },
    }
  - { word: 議論, kana: ぎろん, is: communicating, en: discussion, verb: discuss, frame: { ga: agent, wo?: entity } }
  - { word: 討論, kana: とうろん, is: communicating, en: discussion, verb: discuss, frame: { ga: agent, wo?: entity } }
  - {
      word: 交渉,
      kana: こうしょう,
      is: communicating,
      en: negotiation,
      verb: negotiate,
      frame: { ga: agent, wo?: entity },
    }
  - { word: 会話, kana: かいわ, is: communicating, en: conversation, verb: talk, frame: { ga: agent } }
  - { word: 交流, kana: こうりゅう, is: communicating, en: exchange, verb: interact, frame: { ga: agent } }
  - { word: おしゃべり, is: communicating, en: chat, verb: chat, frame: { ga: agent } }
  - {
      word: 質問,
      kana: しつもん,
      is: asking,
      en: question,
      verb: ask,
      prefix: ご,
      frame: { ga: agent, wo?: entity, ni?: agent },
      marks: { wo: about, ni: "" },
    }
  - {
      word: 問い合わせ,
      also: [問合せ, 問い合せ],
      kana: といあわせ,
      is: asking,
      en: inquiry,
      verb: inquire,
      prefix: お,
      frame: { ga: agent, wo?: entity, ni: agent },
      marks: { wo: about, ni: with },
    }
  - {
      word: 依頼,
      kana: いらい,
      is: asking,
      en: request,
      verb: ask,
      prefix: ご,
      frame: { ga: agent, wo: entity, ni: agent },
      marks: { wo: for, ni: "" },
    }
  - {
      word: 要求,
      kana: ようきゅう,
      is: asking,
      en: demand,
      verb: demand,
      frame: { ga: agent, wo: entity, ni?: agent },
      marks: { wo: "", ni: from },
    }
  - {
      word: 催促,
      kana: さいそく,
      is: asking,
      en: reminder,
      verb: press,
      frame: { ga: agent, wo: entity, ni: agent },
      marks: { wo: for, ni: "" },
    }
  - {
      word: 照会,
      kana: しょうかい,
      is: asking,
      en: inquiry,
      verb: inquire,
      frame: { ga: agent, wo: entity, ni?: agent },
      marks: { wo: about, ni: with },
    }
  - {
      word: 招待,
      kana: しょうたい,
      is: asking,
      en: invitation,
      verb: invite,
      prefix: ご,
      frame: { ga: agent, wo: agent, ni?: event|place },
      marks: { wo: "", ni: to },
    }
  - {
      word: リクエスト,
      is: asking,
      en: request,
      verb: request,
      frame: { ga: agent, wo: entity, ni?: agent },
      marks: { wo: "", ni: from },
    }
  - {
      word: 記入,
      kana: きにゅう,
      is: writing,
      en: entry,
      verb: fill in,
      prefix: ご,
      frame: { ga: agent, wo: document|information, ni?: document },
      marks: { ni: "on" },
    }
  - {
      word: 記載,
      kana: きさい,
      is: writing,
      en: entry,
      verb: state,
      frame: { ga: agent, wo: entity, ni?: document },
      marks: { ni: in },
    }
  - {
      word: 明記,
      kana: めいき,
      is: writing,
      en: statement,
      verb: specify,
      frame: { ga: agent, wo: entity, ni?: document },
      marks: { ni: "on" },
    }
  - {
      word: 入力,
      kana: にゅうりょく,
      is: writing,
      en: input,
      verb: enter,
      prefix: ご,
      frame: { ga: agent, wo: document|information, ni?: thing|information },
      marks: { ni: into },
    }
  - {
      word: 記録,
      kana: きろく,
      is: writing,
      en: record,
      verb: record,
      frame: { ga: agent, wo: entity, ni?: document },
      marks: { ni: "on" },
    }
  - {
      word: メモ,
      is: writing,
      en: note,
      verb: write down,
      frame: { ga: agent, wo: document|information, ni?: document },
      marks: { ni: "on" },
    }
  - { word: サイン, is: writing, en: signature, verb: sign, frame: { ga: agent, ni?: document }, marks: { ni: "" } }
  - {
      word: 署名,
      kana: しょめい,
      is: writing,
      en: signature,
      verb: sign,
      prefix: ご,
      frame: { ga: agent, ni?: document },
      marks: { ni: "" },
    }
  - {
      word: 捺印,
      kana: なついん,
      is: writing,
      en: seal,
      verb: put a seal,
      prefix: ご,
      frame: { ga: agent, ni?: document },
      marks: { ni: "on" },
    }
  - {
      word: 押印,
      kana: おういん,
      is: writing,
      en: seal,
      verb: put a seal,
      frame: { ga: agent, ni?: document },
      marks: { ni: "on" },
    }
  - {
      word: 執筆,
      kana: しっぴつ,
      is: writing,
      en: writing,
      verb: write,
      prefix: ご,
      frame: { ga: agent, wo: document|information },
    }
  - {
      word: 翻訳,
      kana: ほんやく,
      is: writing,
      en: translation,
      verb: translate,
      frame: { ga: agent, wo: document|information, ni?: language },
      marks: { ni: into },
    }
  - {
      word: 掲載,
      kana: けいさい,
      is: writing,
      en: publication,
      verb: publish,
      frame: { ga: agent, wo: document|information, ni?: document|information },
      marks: { ni: in },
    }
  - {
      word: 編集,
      kana: へんしゅう,
      is: writing,
      en: editing,
      verb: edit,
      frame: { ga: agent, wo: document|information },
    }
  - {
      word: 校正,
      kana: こうせい,
      is: writing,
      en: proofreading,
      verb: proofread,
      frame: { ga: agent, wo: document|information },
    }
  - {
      word: 引用,
      kana: いんよう,
      is: writing,
      en: quotation,
      verb: quote,
      frame: { ga: agent, wo: document|information },
    }
  # Thinking and checking
  - {
      word: 確認,
      kana: かくにん,
      is: checking,
      en: confirmation,
      verb: confirm,
      prefix: ご,
      frame: { ga: agent, wo: entity, ni?: agent },
      marks: { ni: with },
    }
  - {
      word: 再確認,
      kana: さいかくにん,
      is: checking,
      en: reconfirmation,
      verb: reconfirm,
      frame: { ga: agent, wo: entity },
    }
  - { word: チェック, is: checking, en: check, verb: check, frame: { ga: agent, wo: entity } }
  - { word: 審査, kana: しんさ, is: checking, en: review, verb: review, frame: { ga: agent, wo: entity } }
  - {
      word: 査読,
      kana: さどく,
      is: checking,
      en: peer review,
      verb: review,
      frame: { ga: agent, wo: document|information },
    }
  - { word: 検査, kana: けんさ, is: checking, en: test, verb: test, frame: { ga: agent, wo?: entity } }
  - { word: 点検, kana: てんけん, is: checking, en: inspection, verb: inspect, frame: { ga: agent, wo: entity } }
  - { word: 調査, kana: ちょうさ, is: checking, en: survey, verb: investigate, frame: { ga: agent, wo: entity } }
  - { word: 測定, kana: そくてい, is: checking, en: measurement, verb: measure, frame: { ga: agent, wo: entity } }
  - {
      word: 診察,
      kana: しんさつ,
      is: checking,
      en: examination,
      verb: examine,
      frame: { ga: agent, wo?: person|thing },
    }
  - { word: 診断, kana: しんだん, is: checking, en: diagnosis, verb: diagnose, frame: { ga: agent, wo?: entity } }
  - { word: テスト, is: checking, en: test, verb: test, frame: { ga: agent, wo?: entity } }
  - { word: 試着, kana: しちゃく, is: checking, en: fitting, verb: try on, prefix: ご, frame: { ga: agent, wo: thing } }
  - { word: 分析, kana: ぶんせき, is: checking, en: analysis, verb: analyze, frame: { ga: agent, wo: entity } }
  - { word: 評価, kana: ひょうか, is: checking, en: evaluation, verb: evaluate, frame: { ga: agent, wo: entity } }
  - { word: 比較, kana: ひかく, is: checking, en: comparison, verb: compare, frame: { ga: agent, wo: entity } }
  - { word: 検索, kana: けんさく, is: searching, en: search, verb: search for, frame: { ga: agent, wo: entity } }
  - { word: 発見, kana: はっけん, is: searching, en: discovery, verb: discover, frame: { ga: agent, wo: entity } }
  - {
      word: 参照,
      kana: さんしょう,
      is: seeing,
      en: reference,
      verb: refer,
      prefix: ご,
      frame: { ga: agent, wo: entity },
      marks: { wo: to },
    }
  - { word: 閲覧, kana: えつらん, is: seeing, en: viewing, verb: view, frame: { ga: agent, wo: entity } }
  - { word: 見物, kana: けんぶつ, is: seeing, en: sightseeing, verb: see, frame: { ga: agent, wo?: place|event } }
  - { word: 鑑賞, kana: かんしょう, is: seeing, en: appreciation, verb: enjoy, frame: { ga: agent, wo: entity } }
  - { word: 観察, kana: かんさつ, is: seeing, en: observation, verb: observe, frame: { ga: agent, wo: entity } }
  - {
      word: 決定,
      kana: けってい,
      is: deciding,
      en: decision,
      verb: decide,
      frame: { ga: entity, wo?: entity, ni?: entity },
      marks: { ni: "on" },
    }
  - { word: 確定, kana: かくてい, is: deciding, en: confirmation, verb: be fixed, frame: { ga: entity, wo?: entity } }
  - { word: 選択, kana: せんたく, is: deciding, en: choice, verb: choose, frame: { ga: agent, wo: entity } }
  - {
      word: 判断,
      kana: はんだん,
      is: deciding,
      en: judgment,
      verb: judge,
      prefix: ご,
      frame: { ga: agent, wo?: entity },
    }
  - { word: 採用, kana: さいよう, is: deciding, en: adoption, verb: accept, frame: { ga: agent, wo: entity } }
  - { word: 採択, kana: さいたく, is: deciding, en: acceptance, verb: accept, frame: { ga: agent, wo: entity } }
  - {
      word: 承認,
      kana: しょうにん,
      is: deciding,
      en: approval,
      verb: approve,
      prefix: ご,
      frame: { ga: agent, wo: entity },
    }
  - { word: 許可, kana: きょか, is: deciding, en: permission, verb: permit, frame: { ga: agent, wo: entity } }
  - {
      word: 了承,
      kana: りょうしょう,
      is: deciding,
      en: consent,
      verb: accept,
      prefix: ご,
      frame: { ga: agent, wo?: entity },
    }
  - {
      word: 承諾,
      kana: しょうだく,
      is: deciding,
      en: consent,
      verb: agree,
      prefix: ご,
      frame: { ga: agent, wo: entity },
      marks: { wo: to },
    }
  - {
      word: 同意,
      kana: どうい,
      is: deciding,
      en: agreement,
      verb: agree,
      prefix: ご,
      frame: { ga: agent, ni?: entity },
    }
  - {
      word: 賛成,
      kana: さんせい,
      is: deciding,
      en: approval,
      verb: agree,
      frame: { ga: agent, ni?: entity },
      marks: { ni: with },
    }
  - { word: 反対, kana: はんたい, is: deciding, en: opposition, verb: object, frame: { ga: agent, ni?: entity } }
  - { word: 優先, kana: ゆうせん, is: deciding, en: priority, verb: prioritize, frame: { ga: agent, wo: entity } }
  - {
      word: 検討,
      kana: けんとう,
      is: thinking,
      en: consideration,
      verb: consider,
      prefix: ご,
      frame: { ga: agent, wo: entity },
    }
  - { word: 考慮, kana: こうりょ, is: thinking, en: consideration, verb: consider, frame: { ga: agent, wo?: entity } }
  - {
      word: 配慮,
      kana: はいりょ,
      is: thinking,
      en: consideration,
      verb: be considerate,
      prefix: ご,
      frame: { ga: agent, ni?: entity },
      marks: { ni: of },
    }
  - { word: 計算, kana: けいさん, is: thinking, en: calculation, verb: calculate, frame: { ga: agent, wo?: entity } }
  - { word: 予想, kana: よそう, is: thinking, en: expectation, verb: expect, frame: { ga: agent, wo?: entity } }
  - { word: 想像, kana: そうぞう, is: thinking, en: imagination, verb: imagine, frame: { ga: agent, wo?: entity } }
  - {
      word: 心配,
      kana: しんぱい,
      is: thinking,
      en: worry,
      verb: worry,
      prefix: ご,
      frame: { ga: agent, wo?: entity },
      marks: { wo: about },
    }
  - { word: 安心, kana: あんしん, is: thinking, en: relief, verb: feel relieved, prefix: ご, frame: { ga: agent } }
  - {
      word: 満足,
      kana: まんぞく,
      is: thinking,
      en: satisfaction,
      verb: be satisfied,
      prefix: ご,
      frame: { ga: agent, ni?: entity },
      marks: { ni: with },
    }
  - {
      word: 勘違い,
      kana: かんちがい,
      is: thinking,
      en: misunderstanding,
      verb: mistake,
      frame: { ga: agent, wo?: entity },
    }
  - {
      word: 誤解,
      kana: ごかい,
      is: thinking,
      en: misunderstanding,
      verb: misunderstand,
      frame: { ga: agent, wo?: entity },
    }
  - { word: 信用, kana: しんよう, is: thinking, en: trust, verb: trust, frame: { ga: agent, wo?: entity } }
  - { word: 工夫, kana: くふう, is: thinking, en: device, verb: devise, frame: { ga: agent, wo?: entity } }
  - {
      word: 我慢,
      kana: がまん,
      is: thinking,
      en: patience,
      verb: put up,
      frame: { ga: agent, wo?: entity },
      marks: { wo: with },
    }
  - { word: 緊張, kana: きんちょう, is: thinking, en: tension, verb: be nervous, frame: { ga: agent } }
  - {
      word: 感動,
      kana: かんどう,
      is: thinking,
      en: emotion,
      verb: be moved,
      frame: { ga: agent, ni?: entity },
      marks: { ni: by },
    }
  - { word: びっくり, is: thinking, en: surprise, verb: be surprised, frame: { ga: agent } }
  - { word: がっかり, is: thinking, en: disappointment, verb: be disappointed, frame: { ga: agent } }
  - { word: 後悔, kana: こうかい, is: thinking, en: regret, verb: regret, frame: { ga: agent, wo?: entity } }
  - {
      word: 容赦,
      kana: ようしゃ,
      is: thinking,
      en: pardon,
      verb: forgive,
      prefix: ご,
      frame: { ga: agent, wo?: entity },
    }
  - {
      word: 勘弁,
      kana: かんべん,
      is: thinking,
      en: pardon,
      verb: forgive,
      prefix: ご,
      frame: { ga: agent, wo?: entity },
    }
  - {
      word: 理解,
      kana: りかい,
      is: knowing,
      en: understanding,
      verb: understand,
      prefix: ご,
      frame: { ga: agent, wo?: entity },
    }
  - {
      word: 了解,
      kana: りょうかい,
      is: knowing,
      en: understanding,
      verb: understand,
      prefix: ご,
      frame: { ga: agent, wo?: entity },
    }
  - {
      word: 納得,
      kana: なっとく,
      is: knowing,
      en: understanding,
      verb: be convinced,
      prefix: ご,
      frame: { ga: agent, wo?: entity },
      marks: { wo: of },
    }
  - { word: 把握, kana: はあく, is: knowing, en: grasp, verb: grasp, frame: { ga: agent, wo?: entity } }
  - { word: 記憶, kana: きおく, is: knowing, en: memory, verb: remember, frame: { ga: agent, wo?: entity } }
  - {
      word: 経験,
      kana: けいけん,
      is: knowing,
      en: experience,
      verb: experience,
      prefix: ご,
      frame: { ga: agent, wo?: entity },
    }
  - { word: 体験, kana: たいけん, is: knowing, en: experience, verb: experience, frame: { ga: agent, wo?: entity } }
  - { word: 失念, kana: しつねん, is: knowing, en: lapse, verb: forget, frame: { ga: agent, wo?: entity } }
  - { word: 希望, kana: きぼう, is: wanting, en: wish, verb: want, prefix: ご, frame: { ga: agent, wo: entity } }
  - {
      word: 期待,
      kana: きたい,
      is: wanting,
      en: expectation,
      verb: expect,
      prefix: ご,
      frame: { ga: agent, wo?: entity },
    }
  - {
      word: 要望,
      kana: ようぼう,
      is: wanting,
      en: request,
      verb: request,
      prefix: ご,
      frame: { ga: agent, wo: entity },
    }
  # Travel
  - {
      word: 出発,
      kana: しゅっぱつ,
      is: going,
      en: departure,
      verb: leave,
      prefix: ご,
      frame: { ga: agent|vehicle, wo?: place, ni?: place|event },
      marks: { ni: for },
    }
  - { word: 外出, kana: がいしゅつ, is: going, en: outing, verb: go out, frame: { ga: agent } }
  - {
      word: 出張,
      kana: しゅっちょう,
      is: going,
      en: business trip,
      verb: go on a business trip,
      prefix: ご,
      frame: { ga: agent, ni?: place|event },
    }
  - { word: 訪問, kana: ほうもん, is: going, en: visit, verb: visit, prefix: ご, frame: { ga: agent, wo: agent|place } }
  - {
      word: 出勤,
      kana: しゅっきん,
      is: going,
      en: attendance,
      verb: go to work,
      frame: { ga: agent, ni?: place|event },
    }
  - { word: 出社, kana: しゅっしゃ, is: going, en: attendance, verb: come to the office, frame: { ga: agent } }
  - { word: 退社, kana: たいしゃ, is: going, en: leaving, verb: leave the office, frame: { ga: agent } }
  - { word: 帰宅, kana: きたく, is: going, en: return home, verb: go home, prefix: ご, frame: { ga: agent } }
  - {
      word: 帰国,
      kana: きこく,
      is: going,
      en: return home,
      verb: return home,
      prefix: ご,
      frame: { ga: agent, ni?: place|event },
    }
  - { word: 帰省, kana: きせい, is: going, en: homecoming, verb: go home, frame: { ga: agent, ni?: place|event } }
  - { word: 通勤, kana: つうきん, is: going, en: commute, verb: commute, frame: { ga: agent, ni?: place|event } }
  - { word: 通学, kana: つうがく, is: going, en: commute, verb: go to school, frame: { ga: agent, ni?: place|event } }
  - {
      word: 留学,
      kana: りゅうがく,
      is: going,
      en: study abroad,
      verb: study abroad,
      frame: { ga: agent, ni?: place|event },
      marks: { ni: in },
    }
  - {
      word: 引っ越し,
      also: [引越し, 引越],
      kana: ひっこし,
      is: going,
      en: move,
      verb: move,
      prefix: お,
      frame: { ga: agent, ni?: place|event },
    }
  - { word: 出国, kana: しゅっこく, is: going, en: departure, verb: leave the country, frame: { ga: agent } }
  - { word: 避難, kana: ひなん, is: going, en: evacuation, verb: evacuate, frame: { ga: agent, ni?: place|event } }
  - { word: 来場, kana: らいじょう, is: coming, en: visit, verb: come, prefix: ご, frame: { ga: agent } }
  - { word: 来店, kana: らいてん, is: coming, en: visit, verb: come to the shop, prefix: ご, frame: { ga: agent } }
  - { word: 来院, kana: らいいん, is: coming, en: visit, verb: come to the clinic, prefix: ご, frame: { ga: agent } }
  - { word: 来社, kana: らいしゃ, is: coming, en: visit, verb: come to the office, prefix: ご, frame: { ga: agent } }
  - { word: 来日, kana: らいにち, is: coming, en: visit to Japan, verb: come to Japan, frame: { ga: agent } }
  - {
      word: 入国,
      kana: にゅうこく,
      is: coming,
      en: entry,
      verb: enter,
      frame: { ga: agent, ni?: region },
      marks: { ni: "" },
    }
  - {
      word: 到着,
      kana: とうちゃく,
      is: arriving,
      en: arrival,
      verb: arrive,
      prefix: ご,
      frame: { ga: agent|thing, ni: place|organization },
      marks: { ni: at },
    }
  - {
      word: 移動,
      kana: いどう,
      is: moving,
      en: move,
      verb: move,
      prefix: ご,
      frame: { ga: entity, wo?: thing, ni?: place },
    }
  - {
      word: 往復,
      kana: おうふく,
      is: moving,
      en: round trip,
      verb: go and return,
      frame: { ga: agent|vehicle, wo?: place },
      marks: { wo: along },
    }
  - {
      word: 経由,
      kana: けいゆ,
      is: moving,
      en: way,
      verb: go,
      frame: { ga: agent|vehicle, wo: place|organization },
      marks: { wo: via },
    }
  - { word: 通過, kana: つうか, is: moving, en: passage, verb: pass, frame: { ga: agent|vehicle, wo?: place|event } }
  - {
      word: 直進,
      kana: ちょくしん,
      is: moving,
      en: going straight,
      verb: go straight,
      frame: { ga: agent|vehicle, wo?: place },
      marks: { wo: along },
    }
  - {
      word: 右折,
      kana: うせつ,
      is: moving,
      en: right turn,
      verb: turn right,
      frame: { ga: agent|vehicle, wo?: place },
      marks: { wo: at },
    }
  - {
      word: 左折,
      kana: させつ,
      is: moving,
      en: left turn,
      verb: turn left,
      frame: { ga: agent|vehicle, wo?: place },
      marks: { wo: at },
    }
  - { word: 発車, kana: はっしゃ, is: moving, en: departure, verb: depart, frame: { ga: agent|vehicle } }
  - {
      word: 停車,
      kana: ていしゃ,
      is: moving,
      en: stop,
      verb: stop,
      frame: { ga: agent|vehicle, ni?: place },
      marks: { ni: at },
    }
  - { word: 運行, kana: うんこう, is: moving, en: service, verb: run, frame: { ga: agent|vehicle } }
  - {
      word: 駐車,
      kana: ちゅうしゃ,
      is: moving,
      en: parking,
      verb: park,
      frame: { ga: agent|vehicle, wo?: vehicle, ni?: place },
      marks: { ni: in },
    }
  - {
      word: 送迎,
      kana: そうげい,
      is: moving,
      en: shuttle service,
      verb: pick up,
      frame: { ga: agent|vehicle, wo?: person },
    }
  - {
      word: 乗車,
      kana: じょうしゃ,
      is: riding,
      en: boarding,
      verb: board,
      prefix: ご,
      frame: { ga: agent, ni?: vehicle },
      marks: { ni: "" },
    }
  - { word: 下車, kana: げしゃ, is: riding, en: getting off, verb: get off, frame: { ga: agent, wo?: vehicle } }
  - {
      word: 搭乗,
      kana: とうじょう,
      is: riding,
      en: boarding,
      verb: board,
      prefix: ご,
      frame: { ga: agent, ni?: vehicle },
      marks: { ni: "" },
    }
  - {
      word: 乗り換え,
      also: [乗換],
      kana: のりかえ,
      is: riding,
      en: transfer,
      verb: change,
      prefix: お,
      frame: { ga: agent, ni?: vehicle|route },
    }
  - { word: 運転, kana: うんてん, is: riding, en: driving, verb: drive, frame: { ga: agent, wo?: vehicle|device } }
  - {
      word: 旅行,
      kana: りょこう,
      is: trip,
      en: trip,
      verb: travel,
      prefix: ご,
      frame: { ga: agent, wo?: place },
      marks: { wo: around },
    }
  - { word: 観光, kana: かんこう, is: trip, en: sightseeing, verb: tour, frame: { ga: agent, wo?: place } }
  - { word: ドライブ, is: trip, en: drive, verb: go for a drive, frame: { ga: agent } }
  - {
      word: 宿泊,
      kana: しゅくはく,
      is: staying,
      en: stay,
      verb: stay,
      prefix: ご,
      frame: { ga: agent, ni: lodging|room|region },
      marks: { ni: at },
    }
  - {
      word: 滞在,
      kana: たいざい,
      is: staying,
      en: stay,
      verb: stay,
      prefix: ご,
      frame: { ga: agent, ni?: place },
      marks: { ni: in },
    }
  - {
      word: 連泊,
      kana: れんぱく,
      is: staying,
      en: consecutive stay,
      verb: stay on,
      frame: { ga: agent, ni?: place },
      marks: { ni: at },
    }
  - {
      word: チェックイン,
      is: staying,
      en: check-in,
      verb: check in,
      frame: { ga: agent, ni?: lodging },
      marks: { ni: at },
    }
  - {
      word: チェックアウト,
      is: staying,
      en: checkout,
      verb: check out,
      frame: { ga: agent, wo?: lodging|room },
      marks: { wo: of },
    }
  - {
      word: 入院,
      kana: にゅういん,
      is: staying,
      en: hospitalization,
      verb: be in hospital,
      prefix: ご,
      frame: { ga: agent, ni?: place|organization },
      marks: { ni: at },
    }
  - { word: 待機, kana: たいき, is: waiting, en: standby, verb: stand by, frame: { ga: agent } }
  - { word: 保留, kana: ほりゅう, is: waiting, en: hold, verb: put on hold, frame: { ga: agent, wo: entity } }
  - {
      word: 待ち合わせ,
      also: [待合せ],
      kana: まちあわせ,
      is: meeting-someone,
      en: appointment,
      verb: meet up,
      prefix: お,
      frame: { ga: agent },
    }
  - {
      word: 面会,
      kana: めんかい,
      is: meeting-someone,
      en: visit,
      verb: see,
      prefix: ご,
      frame: { ga: agent, ni?: person },
      marks: { ni: "" },
    }
  - { word: 面談, kana: めんだん, is: meeting-someone, en: interview, verb: have a talk, frame: { ga: agent } }
  - {
      word: 面接,
      kana: めんせつ,
      is: meeting-someone,
      en: interview,
      verb: interview,
      frame: { ga: agent, wo?: person },
    }
  - {
      word: 歓迎,
      kana: かんげい,
      is: meeting-someone,
      en: welcome,
      verb: welcome,
      frame: { ga: agent, wo: agent|event },
    }
  - { word: デート, is: meeting-someone, en: date, verb: go on a date, frame: { ga: agent } }
  # Making, handling and helping
  - {
      word: 作成,
      kana: さくせい,
      is: making,
      en: preparation,
      verb: prepare,
      frame: { ga: agent, wo: document|information },
    }
  - { word: コピー, is: making, en: copy, verb: copy, frame: { ga: agent, wo: document|information } }
  - {
      word: 印刷,
      kana: いんさつ,
      is: making,
      en: printing,
      verb: print,
      frame: { ga: agent, wo: document|information },
    }
  - { word: プリント, is: making, en: printout, verb: print, frame: { ga: agent, wo: document|information } }
  - { word: スキャン, is: making, en: scan, verb: scan, frame: { ga: agent, wo: document|information } }
  - {
      word: 出版,
      kana: しゅっぱん,
      is: making,
      en: publication,
      verb: publish,
      frame: { ga: agent, wo: document|information },
    }
  - { word: 撮影, kana: さつえい, is: making, en: photography, verb: photograph, frame: { ga: agent, wo?: entity } }
  - { word: 録音, kana: ろくおん, is: making, en: recording, verb: record, frame: { ga: agent, wo: entity } }
  - { word: 録画, kana: ろくが, is: making, en: recording, verb: record, frame: { ga: agent, wo: entity } }
  - { word: 開発, kana: かいはつ, is: making, en: development, verb: develop, frame: { ga: agent, wo: entity } }
  - { word: 製造, kana: せいぞう, is: making, en: manufacture, verb: manufacture, frame: { ga: agent, wo: thing } }
  - { word: 設計, kana: せっけい, is: making, en: design, verb: design, frame: { ga: agent, wo: entity } }
  - { word: 料理, kana: りょうり, is: making, en: dish, verb: cook, prefix: お, frame: { ga: agent, wo?: food } }
  - { word: 調理, kana: ちょうり, is: making, en: cooking, verb: cook, frame: { ga: agent, wo: food } }
  - { word: 利用, kana: りよう, is: handling, en: use, verb: use, prefix: ご, frame: { ga: agent, wo: entity } }
  - { word: 使用, kana: しよう, is: handling, en: use, verb: use, prefix: ご, frame: { ga: agent, wo: entity } }
  - {
      word: 操作,
      kana: そうさ,
      is: handling,
      en: operation,
      verb: operate,
      frame: { ga: agent, wo: thing|information },
    }
  - { word: 処理, kana: しょり, is: handling, en: processing, verb: process, frame: { ga: agent, wo: entity } }
  - { word: 管理, kana: かんり, is: handling, en: management, verb: manage, frame: { ga: agent, wo: entity } }
  - {
      word: 保管,
      kana: ほかん,
      is: handling,
      en: storage,
      verb: keep,
      frame: { ga: agent, wo: thing|information|money },
    }
  - { word: 保存, kana: ほぞん, is: handling, en: storage, verb: save, frame: { ga: agent, wo: entity } }
  - {
      word: 処分,
      kana: しょぶん,
      is: handling,
      en: disposal,
      verb: dispose,
      frame: { ga: agent, wo: entity },
      marks: { wo: of },
    }
  - { word: 修理, kana: しゅうり, is: handling, en: repair, verb: repair, frame: { ga: agent, wo: thing|place } }
  - {
      word: 掃除,
      kana: そうじ,
      is: handling,
      en: cleaning,
      verb: clean,
      prefix: お,
      frame: { ga: agent, wo?: thing|place },
    }
  - { word: 清掃, kana: せいそう, is: handling, en: cleaning, verb: clean, frame: { ga: agent, wo?: thing|place } }
  - { word: 洗濯, kana: せんたく, is: handling, en: laundry, verb: wash, prefix: お, frame: { ga: agent, wo?: thing } }
  - { word: クリーニング, is: handling, en: dry cleaning, verb: dry-clean, frame: { ga: agent, wo: thing } }
  - { word: 包装, kana: ほうそう, is: handling, en: wrapping, verb: wrap, frame: { ga: agent, wo: thing } }
  - { word: 充電, kana: じゅうでん, is: handling, en: charging, verb: charge, frame: { ga: agent, wo: thing } }
  - { word: 冷凍, kana: れいとう, is: handling, en: freezing, verb: freeze, frame: { ga: agent, wo: thing } }
  - {
      word: 消毒,
      kana: しょうどく,
      is: handling,
      en: disinfection,
      verb: disinfect,
      frame: { ga: agent, wo: thing|place },
    }
  - { word: 着用, kana: ちゃくよう, is: handling, en: wearing, verb: wear, frame: { ga: agent, wo: thing } }
  - { word: クリック, is: handling, en: click, verb: click, frame: { ga: agent, wo: entity } }
  - {
      word: 適用,
      kana: てきよう,
      is: handling,
      en: application,
      verb: apply,
      frame: { ga: agent, wo: entity, ni?: entity },
    }
  - { word: 紛失, kana: ふんしつ, is: handling, en: loss, verb: lose, frame: { ga: agent, wo: thing|information } }
  - {
      word: 協力,
      kana: きょうりょく,
      is: helping,
      en: cooperation,
      verb: cooperate,
      prefix: ご,
      frame: { ga: agent, ni?: agent|event },
      marks: { ni: with },
    }
  - {
      word: 対応,
      kana: たいおう,
      is: helping,
      en: response,
      verb: deal,
      prefix: ご,
      frame: { ga: entity, ni?: entity },
      marks: { ni: with },
    }
  - {
      word: 支援,
      kana: しえん,
      is: helping,
      en: support,
      verb: support,
      prefix: ご,
      frame: { ga: agent, wo: agent|event },
    }
  - { word: 応援, kana: おうえん, is: helping, en: support, verb: support, frame: { ga: agent, wo: agent|event } }
  - { word: サポート, is: helping, en: support, verb: support, frame: { ga: agent, wo: entity } }
  - {
      word: 世話,
      kana: せわ,
      is: helping,
      en: care,
      verb: take care,
      prefix: お,
      frame: { ga: agent, wo?: entity },
      marks: { wo: of },
    }
  - {
      word: 指導,
      kana: しどう,
      is: helping,
      en: guidance,
      verb: instruct,
      prefix: ご,
      frame: { ga: agent, wo?: entity },
    }
  - {
      word: 介護,
      kana: かいご,
      is: helping,
      en: nursing care,
      verb: care,
      frame: { ga: agent, wo?: person },
      marks: { wo: for },
    }
  - { word: 看病, kana: かんびょう, is: helping, en: nursing, verb: nurse, frame: { ga: agent, wo?: person } }
  - { word: 治療, kana: ちりょう, is: helping, en: treatment, verb: treat, frame: { ga: agent, wo?: entity } }
  - {
      word: 手術,
      kana: しゅじゅつ,
      is: helping,
      en: operation,
      verb: operate,
      frame: { ga: agent, wo?: person|thing },
      marks: { wo: "on" },
    }
  - { word: 注射, kana: ちゅうしゃ, is: helping, en: injection, verb: inject, frame: { ga: agent, wo?: thing } }
  - { word: 採血, kana: さいけつ, is: helping, en: blood test, verb: take blood, frame: { ga: agent } }
  - { word: 予防, kana: よぼう, is: helping, en: prevention, verb: prevent, frame: { ga: agent, wo: entity } }
  - { word: 解決, kana: かいけつ, is: helping, en: solution, verb: solve, frame: { ga: entity, wo?: entity } }
  - { word: マッサージ, is: helping, en: massage, verb: massage, frame: { ga: agent, wo?: person|thing } }
  # Work, daily life and health
  - { word: 仕事, kana: しごと, is: work, en: work, verb: work, prefix: お, frame: { ga: agent } }
  - {
      word: 勤務,
      kana: きんむ,
      is: work,
      en: work,
      verb: work,
      prefix: ご,
      frame: { ga: agent, ni?: organization|place },
      marks: { ni: at },
    }
  - { word: 作業, kana: さぎょう, is: work, en: work, verb: work, frame: { ga: agent } }
  - { word: 残業, kana: ざんぎょう, is: work, en: overtime, verb: work overtime, frame: { ga: agent } }
  - {
      word: 担当,
      kana: たんとう,
      is: work,
      en: person in charge,
      verb: be in charge,
      prefix: ご,
      frame: { ga: agent, wo: entity },
      marks: { wo: of },
    }
  - { word: 営業, kana: えいぎょう, is: work, en: business, verb: be open, frame: { ga: agent|place } }
  - { word: 経営, kana: けいえい, is: work, en: management, verb: run, frame: { ga: agent, wo: organization|place } }
  - {
      word: 就職,
      kana: しゅうしょく,
      is: work,
      en: employment,
      verb: get a job,
      prefix: ご,
      frame: { ga: agent, ni?: organization },
      marks: { ni: at },
    }
  - { word: 転職, kana: てんしょく, is: work, en: job change, verb: change jobs, frame: { ga: agent } }
  - {
      word: 転勤,
      kana: てんきん,
      is: work,
      en: transfer,
      verb: be transferred,
      frame: { ga: agent, ni?: place|organization },
    }
  - {
      word: 異動,
      kana: いどう,
      is: work,
      en: transfer,
      verb: be transferred,
      frame: { ga: agent, ni?: place|organization },
    }
  - {
      word: 退職,
      kana: たいしょく,
      is: work,
      en: retirement,
      verb: leave,
      prefix: ご,
      frame: { ga: agent, wo?: organization },
    }
  - { word: アルバイト, also: [バイト], is: work, en: part-time job, verb: work part-time, frame: { ga: agent } }
  - { word: 司会, kana: しかい, is: work, en: chair, verb: chair, frame: { ga: agent, wo?: event } }
  - { word: 活動, kana: かつどう, is: work, en: activity, verb: be active, frame: { ga: agent } }
  - { word: 努力, kana: どりょく, is: work, en: effort, verb: make an effort, frame: { ga: agent } }
  - {
      word: 工事,
      kana: こうじ,
      is: work,
      en: construction,
      verb: do construction work,
      frame: { ga: agent, wo?: place },
      marks: { wo: "on" },
    }
  - {
      word: 勉強,
      kana: べんきょう,
      is: study,
      en: study,
      verb: study,
      prefix: お,
      frame: { ga: agent, wo?: abstract|event|thing },
    }
  - {
      word: 研究,
      kana: けんきゅう,
      is: study,
      en: research,
      verb: study,
      prefix: ご,
      frame: { ga: agent, wo?: abstract|event|thing },
    }
  - {
      word: 練習,
      kana: れんしゅう,
      is: study,
      en: practice,
      verb: practice,
      frame: { ga: agent, wo?: abstract|event|thing },
    }
  - {
      word: 実験,
      kana: じっけん,
      is: study,
      en: experiment,
      verb: experiment,
      frame: { ga: agent, wo?: abstract|event|thing },
      marks: { wo: "on" },
    }
  - {
      word: 専攻,
      kana: せんこう,
      is: study,
      en: major,
      verb: major,
      prefix: ご,
      frame: { ga: agent, wo?: abstract|event|thing },
      marks: { wo: in },
    }
  - {
      word: 卒業,
      kana: そつぎょう,
      is: study,
      en: graduation,
      verb: graduate,
      prefix: ご,
      frame: { ga: agent, wo?: organization },
      marks: { wo: from },
    }
  - {
      word: 合格,
      kana: ごうかく,
      is: study,
      en: pass,
      verb: pass,
      frame: { ga: agent, ni?: event|organization },
      marks: { ni: "" },
    }
  - { word: 食事, kana: しょくじ, is: meal, en: meal, verb: have a meal, prefix: お, frame: { ga: agent } }
  - { word: 外食, kana: がいしょく, is: meal, en: eating out, verb: eat out, frame: { ga: agent } }
  - {
      word: 飲食,
      kana: いんしょく,
      is: consuming,
      en: eating and drinking,
      verb: eat and drink,
      prefix: ご,
      frame: { ga: agent },
    }
  - { word: 飲酒, kana: いんしゅ, is: consuming, en: drinking, verb: drink, frame: { ga: agent } }
  - { word: 喫煙, kana: きつえん, is: consuming, en: smoking, verb: smoke, frame: { ga: agent } }
  - { word: 服用, kana: ふくよう, is: consuming, en: dose, verb: take, frame: { ga: agent, wo: thing } }
  - { word: 乾杯, kana: かんぱい, is: consuming, en: toast, verb: drink a toast, frame: { ga: agent } }
  - { word: 生活, kana: せいかつ, is: living, en: life, verb: live, frame: { ga: agent } }
  - { word: 休憩, kana: きゅうけい, is: living, en: break, verb: take a break, prefix: ご, frame: { ga: agent } }
  - {
      word: 散歩,
      kana: さんぽ,
      is: living,
      en: walk,
      verb: take a walk,
      prefix: お,
      frame: { ga: agent, wo?: place },
      marks: { wo: in },
    }
  - { word: 運動, kana: うんどう, is: living, en: exercise, verb: exercise, frame: { ga: agent } }
  - { word: 入浴, kana: にゅうよく, is: living, en: bath, verb: take a bath, prefix: ご, frame: { ga: agent } }
  - { word: 昼寝, kana: ひるね, is: living, en: nap, verb: take a nap, prefix: お, frame: { ga: agent } }
  - { word: 寝坊, kana: ねぼう, is: living, en: oversleeping, verb: oversleep, frame: { ga: agent } }
  - { word: 留守番, kana: るすばん, is: living, en: house-sitting, verb: stay home, prefix: お, frame: { ga: agent } }
  - { word: 結婚, kana: けっこん, is: living, en: marriage, verb: get married, prefix: ご, frame: { ga: agent } }
  - { word: 出産, kana: しゅっさん, is: living, en: childbirth, verb: give birth, prefix: ご, frame: { ga: agent } }
  - { word: 妊娠, kana: にんしん, is: living, en: pregnancy, verb: get pregnant, frame: { ga: agent } }
  - {
      word: 受診,
      kana: じゅしん,
      is: living,
      en: consultation,
      verb: see a doctor,
      frame: { ga: agent, wo?: organization|place|event },
      marks: { wo: at },
    }
  - { word: 通院, kana: つういん, is: living, en: hospital visit, verb: go to hospital, frame: { ga: agent } }
  - { word: 退院, kana: たいいん, is: living, en: discharge, verb: leave hospital, prefix: ご, frame: { ga: agent } }
  - { word: うがい, is: living, en: gargling, verb: gargle, frame: { ga: agent } }
  - { word: ダイエット, is: living, en: diet, verb: diet, frame: { ga: agent } }
  - { word: 化粧, kana: けしょう, is: living, en: makeup, verb: put on makeup, prefix: お, frame: { ga: agent } }
  - { word: 故障, kana: こしょう, is: trouble, en: breakdown, verb: break down, frame: { ga: thing } }
  - {
      word: 怪我,
      also: [ケガ],
      kana: けが,
      is: trouble,
      en: injury,
      verb: get hurt,
      prefix: お,
      frame: { ga: agent, wo?: body-part },
      marks: { wo: in },
    }
  - { word: 骨折, kana: こっせつ, is: trouble, en: fracture, verb: break, frame: { ga: agent, wo?: body-part } }
  - { word: やけど, also: [火傷], is: trouble, en: burn, verb: get burned, frame: { ga: agent } }
  - { word: 発熱, kana: はつねつ, is: trouble, en: fever, verb: have a fever, frame: { ga: agent } }
  - {
      word: 感染,
      kana: かんせん,
      is: trouble,
      en: infection,
      verb: be infected,
      frame: { ga: agent, ni?: entity },
      marks: { ni: with },
    }
  - {
      word: 失敗,
      kana: しっぱい,
      is: trouble,
      en: failure,
      verb: fail,
      frame: { ga: entity, ni?: event },
      marks: { ni: in },
    }
  - { word: ミス, is: trouble, en: mistake, verb: make a mistake, frame: { ga: agent } }
  - { word: 渋滞, kana: じゅうたい, is: trouble, en: traffic jam, verb: be congested, frame: { ga: place|vehicle } }
  - { word: 混雑, kana: こんざつ, is: trouble, en: congestion, verb: be crowded, frame: { ga: entity } }
  - { word: 遅延, kana: ちえん, is: trouble, en: delay, verb: be delayed, frame: { ga: entity } }
  - { word: 欠航, kana: けっこう, is: trouble, en: cancellation, verb: be canceled, frame: { ga: vehicle } }
  - { word: 運休, kana: うんきゅう, is: trouble, en: suspension, verb: be suspended, frame: { ga: vehicle|route } }
  - { word: 停電, kana: ていでん, is: trouble, en: power failure, verb: lose power, frame: { ga?: place } }
  - { word: けんか, also: [喧嘩], is: trouble, en: quarrel, verb: quarrel, frame: { ga: agent } }
  - { word: 苦労, kana: くろう, is: trouble, en: hardship, verb: have trouble, prefix: ご, frame: { ga: agent } }
  # Changes and states
  - { word: 開始, kana: かいし, is: beginning, en: start, verb: start, frame: { ga: entity, wo?: event } }
  - { word: スタート, is: beginning, en: start, verb: start, frame: { ga: entity } }
  - { word: 再開, kana: さいかい, is: beginning, en: resumption, verb: resume, frame: { ga: entity, wo?: event } }
  - { word: 開店, kana: かいてん, is: beginning, en: opening, verb: open, frame: { ga: agent|place } }
  - { word: 開場, kana: かいじょう, is: beginning, en: opening, verb: open, frame: { ga: place|event } }
  - { word: オープン, is: beginning, en: opening, verb: open, frame: { ga: entity } }
  - { word: 発生, kana: はっせい, is: beginning, en: occurrence, verb: occur, frame: { ga: entity } }
  - { word: 終了, kana: しゅうりょう, is: ending, en: end, verb: end, frame: { ga: entity, wo?: event } }
  - { word: 完了, kana: かんりょう, is: ending, en: completion, verb: be completed, frame: { ga: entity, wo?: event } }
  - { word: 完成, kana: かんせい, is: ending, en: completion, verb: be completed, frame: { ga: entity } }
  - { word: 閉店, kana: へいてん, is: ending, en: closing, verb: close, frame: { ga: agent|place } }
  - { word: 休業, kana: きゅうぎょう, is: ending, en: closure, verb: be closed, frame: { ga: agent|place } }
  - { word: 休診, kana: きゅうしん, is: ending, en: closure, verb: be closed, frame: { ga: agent|place } }
  - { word: 中断, kana: ちゅうだん, is: ending, en: interruption, verb: interrupt, frame: { ga: entity, wo?: event } }
  - { word: 停止, kana: ていし, is: ending, en: stop, verb: stop, frame: { ga: entity, wo?: entity } }
  - { word: 解散, kana: かいさん, is: ending, en: breakup, verb: break up, frame: { ga: entity } }
  - { word: 完売, kana: かんばい, is: ending, en: sellout, verb: sell out, frame: { ga: entity } }
  - { word: 変化, kana: へんか, is: becoming, en: change, verb: change, frame: { ga: entity } }
  - { word: 増加, kana: ぞうか, is: becoming, en: increase, verb: increase, frame: { ga: entity } }
  - { word: 減少, kana: げんしょう, is: becoming, en: decrease, verb: decrease, frame: { ga: entity } }
  - { word: 回復, kana: かいふく, is: becoming, en: recovery, verb: recover, frame: { ga: entity } }
  - { word: 悪化, kana: あっか, is: becoming, en: worsening, verb: get worse, frame: { ga: entity } }
  - {
      word: 成功,
      kana: せいこう,
      is: becoming,
      en: success,
      verb: succeed,
      frame: { ga: entity, ni?: event },
      marks: { ni: in },
    }
  - { word: 成長, kana: せいちょう, is: becoming, en: growth, verb: grow, frame: { ga: entity } }
  - { word: 経過, kana: けいか, is: becoming, en: progress, verb: pass, frame: { ga: entity } }
  - { word: 超過, kana: ちょうか, is: becoming, en: excess, verb: exceed, frame: { ga: entity, wo?: abstract|time } }
  - {
      word: 所属,
      kana: しょぞく,
      is: state,
      en: affiliation,
      verb: belong,
      prefix: ご,
      frame: { ga: agent, ni?: organization },
    }
  - { word: 関係, kana: かんけい, is: state, en: relation, verb: be related, frame: { ga: entity, ni?: entity } }
  - { word: 関連, kana: かんれん, is: state, en: relation, verb: be related, frame: { ga: entity, ni?: entity } }
  - {
      word: 影響,
      kana: えいきょう,
      is: state,
      en: influence,
      verb: affect,
      frame: { ga: entity, ni?: entity },
      marks: { ni: "" },
    }
  - { word: 該当, kana: がいとう, is: state, en: applicability, verb: apply, frame: { ga: entity, ni?: entity } }
  - { word: 一致, kana: いっち, is: state, en: agreement, verb: match, frame: { ga: entity } }
  - { word: 重複, kana: [ちょうふく, じゅうふく], is: state, en: duplication, verb: overlap, frame: { ga: entity } }
  - { word: 不足, kana: ふそく, is: state, en: shortage, verb: be short, frame: { ga: entity } }
  - { word: 安定, kana: あんてい, is: state, en: stability, verb: be stable, frame: { ga: entity } }
  - { word: 継続, kana: けいぞく, is: state, en: continuation, verb: continue, frame: { ga: entity, wo?: entity } }
