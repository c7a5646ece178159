# Common verbs with their case frames.
version: 1
verb:
  # Moving
  - { word: 行く, kana: いく, conj: iku, is: going, en: go, frame: { ga: agent, ni: place|event|organization } }
  - {
      word: 向かう,
      kana: むかう,
      conj: godan,
      is: going,
      en: head,
      frame: { ga: agent, ni: place|event|organization },
      marks: { ni: for },
    }
  - {
      word: 通う,
      kana: かよう,
      conj: godan,
      is: going,
      en: go regularly,
      frame: { ga: agent, ni: place|event|organization },
    }
  - {
      word: 出かける,
      also: [出掛ける],
      kana: でかける,
      conj: ichidan,
      is: going,
      en: go out,
      frame: { ga: agent, ni?: place|event },
    }
  - {
      word: 寄る,
      kana: よる,
      conj: godan,
      is: going,
      en: stop,
      frame: { ga: agent, ni: place|event|organization },
      marks: { ni: at },
    }
  - {
      word: 立ち寄る,
      kana: たちよる,
      conj: godan,
      is: going,
      en: drop in,
      frame: { ga: agent, ni: place|event|organization },
      marks: { ni: at },
    }
  - { word: 訪ねる, kana: たずねる, conj: ichidan, is: going, en: visit, frame: { ga: agent, wo: agent|place } }
  - {
      word: 訪れる,
      kana: おとずれる,
      conj: ichidan,
      is: going,
      en: visit,
      frame: { ga: agent, wo?: place|organization, ni?: place|organization },
      marks: { ni: "" },
    }
  - { word: 出向く, kana: でむく, conj: godan, is: going, en: go, frame: { ga: agent, ni: place|event|organization } }
  - { word: 帰る, kana: かえる, conj: godan, is: going, en: go back, frame: { ga: agent, ni?: place|organization } }
  - { word: 逃げる, kana: にげる, conj: ichidan, is: going, en: run away, frame: { ga: agent, ni?: place } }
  - {
      word: 引っ越す,
      also: [引越す],
      kana: ひっこす,
      conj: godan,
      is: going,
      en: move,
      frame: { ga: agent, ni?: place },
    }
  - {
      word: 持っていく,
      also: [持って行く],
      kana: もっていく,
      conj: iku,
      is: going,
      en: take,
      frame: { ga: agent, wo: thing|agent, ni?: place|event|agent },
    }
  - {
      word: 連れていく,
      also: [連れて行く],
      kana: つれていく,
      conj: iku,
      is: going,
      en: take,
      frame: { ga: agent, wo: agent, ni?: place|event|agent },
    }
  - {
      word: 連れる,
      kana: つれる,
      conj: ichidan,
      is: going,
      en: bring,
      frame: { ga: agent, wo: agent, ni: place|event|organization },
    }
  - {
      word: 持ち帰る,
      kana: もちかえる,
      conj: godan,
      is: going,
      en: take home,
      frame: { ga: agent, wo: thing|abstract, ni?: place|event|agent },
    }
  - { word: 戻る, kana: もどる, conj: godan, is: coming, en: return, frame: { ga: agent, ni?: place|organization } }
  - {
      word: 近づく,
      also: [近付く],
      kana: ちかづく,
      conj: godan,
      is: coming,
      en: approach,
      frame: { ga: entity, ni?: entity },
      marks: { ni: "" },
    }
  - {
      word: 集まる,
      kana: あつまる,
      conj: godan,
      is: coming,
      en: gather,
      frame: { ga: entity, ni?: place|event },
      marks: { ni: at },
    }
  - { word: 歩く, kana: あるく, conj: godan, is: moving, en: walk, frame: { ga: agent, wo?: place } }
  - { word: 走る, kana: はしる, conj: godan, is: moving, en: run, frame: { ga: agent|vehicle, wo?: place } }
  - { word: 通る, kana: とおる, conj: godan, is: moving, en: pass, frame: { ga: entity, wo?: place } }
  - { word: 渡る, kana: わたる, conj: godan, is: moving, en: cross, frame: { ga: agent, wo?: place } }
  - {
      word: 曲がる,
      also: [曲る],
      kana: まがる,
      conj: godan,
      is: moving,
      en: turn,
      frame: { ga: agent|thing, wo?: place, ni?: place },
      marks: { wo: at },
    }
  - { word: 進む, kana: すすむ, conj: godan, is: moving, en: proceed, frame: { ga: entity, wo?: place, ni?: place } }
  - { word: 回る, kana: まわる, conj: godan, is: moving, en: go around, frame: { ga: entity, wo?: place } }
  - { word: 飛ぶ, kana: とぶ, conj: godan, is: moving, en: fly, frame: { ga: agent|thing, wo?: place } }
  - {
      word: 登る,
      kana: のぼる,
      conj: godan,
      is: moving,
      en: climb,
      frame: { ga: agent, wo?: place, ni?: place },
      marks: { ni: "" },
    }
  - { word: 上る, kana: のぼる, conj: godan, is: moving, en: go up, frame: { ga: agent, wo?: place } }
  - { word: 下る, kana: くだる, conj: godan, is: moving, en: go down, frame: { ga: agent, wo?: place } }
  - { word: 離れる, kana: はなれる, conj: ichidan, is: moving, en: leave, frame: { ga: entity, wo?: place } }
  - {
      word: 越える,
      also: [超える],
      kana: こえる,
      conj: ichidan,
      is: moving,
      en: exceed,
      frame: { ga: entity, wo?: entity },
    }
  - {
      word: 通り過ぎる,
      kana: とおりすぎる,
      conj: ichidan,
      is: moving,
      en: go past,
      frame: { ga: agent|vehicle, wo?: place },
    }
  - { word: 横切る, kana: よこぎる, conj: godan, is: moving, en: cross, frame: { ga: agent, wo?: place } }
  - { word: 去る, kana: さる, conj: godan, is: moving, en: leave, frame: { ga: agent, wo?: place } }
  - { word: 発つ, kana: たつ, conj: godan, is: moving, en: depart, frame: { ga: agent, wo?: place } }
  - { word: 抜ける, kana: ぬける, conj: ichidan, is: moving, en: come out, frame: { ga: entity, wo?: place } }
  - { word: 巡る, kana: めぐる, conj: godan, is: moving, en: tour, frame: { ga: agent, wo?: place } }
  - { word: 引き返す, kana: ひきかえす, conj: godan, is: moving, en: turn back, frame: { ga: agent, wo?: place } }
  - {
      word: 出る,
      kana: でる,
      conj: ichidan,
      is: moving,
      en: come out,
      frame: { ga: entity, wo?: place|vehicle, ni: event|device },
      marks: { wo: of, ni: at },
    }
  - {
      word: 入る,
      kana: はいる,
      conj: godan,
      is: moving,
      en: enter,
      frame: { ga: entity, ni: entity },
      marks: { ni: "" },
    }
  - { word: 動く, kana: うごく, conj: godan, is: moving, en: move, frame: { ga: agent|thing } }
  - {
      word: 止まる,
      also: [停まる],
      kana: とまる,
      conj: godan,
      is: moving,
      en: stop,
      frame: { ga: entity, ni?: place },
      marks: { ni: at },
    }
  - { word: 急ぐ, kana: いそぐ, conj: godan, is: moving, en: hurry, frame: { ga: agent, wo?: event|thing } }
  - { word: 立つ, kana: たつ, conj: godan, is: moving, en: stand, frame: { ga: agent, ni?: place }, marks: { ni: at } }
  - {
      word: 座る,
      kana: すわる,
      conj: godan,
      is: moving,
      en: sit,
      frame: { ga: agent, ni?: place|thing },
      marks: { ni: "on" },
    }
  - {
      word: 並ぶ,
      kana: ならぶ,
      conj: godan,
      is: moving,
      en: line up,
      frame: { ga: agent|thing, ni?: place },
      marks: { ni: at },
    }
  - { word: 転ぶ, kana: ころぶ, conj: godan, is: moving, en: fall over, frame: { ga: agent } }
  - { word: 倒れる, kana: たおれる, conj: ichidan, is: moving, en: collapse, frame: { ga: agent|thing } }
  - { word: 落ちる, kana: おちる, conj: ichidan, is: moving, en: fall, frame: { ga: entity } }
  - { word: 滑る, kana: すべる, conj: godan, is: moving, en: slip, frame: { ga: entity } }
  - { word: 流れる, kana: ながれる, conj: ichidan, is: moving, en: flow, frame: { ga: entity } }
  - { word: 揺れる, kana: ゆれる, conj: ichidan, is: moving, en: shake, frame: { ga: entity } }
  - {
      word: 迷う,
      kana: まよう,
      conj: godan,
      is: moving,
      en: be unsure,
      frame: { ga: agent, ni?: entity },
      marks: { ni: about },
    }
  - { word: 移る, kana: うつる, conj: godan, is: moving, en: move, frame: { ga: entity, ni?: entity } }
  - { word: 立ち上がる, kana: たちあがる, conj: godan, is: moving, en: stand up, frame: { ga: agent } }
  - {
      word: 突き当たる,
      kana: つきあたる,
      conj: godan,
      is: moving,
      en: run,
      frame: { ga: agent, ni?: place },
      marks: { ni: into },
    }
  - { word: 追う, kana: おう, conj: godan, is: moving, en: chase, frame: { ga: agent, wo: entity } }
  - {
      word: 追いかける,
      kana: おいかける,
      conj: ichidan,
      is: moving,
      en: run after,
      frame: { ga: agent, wo: agent|thing },
    }
  - {
      word: 沿う,
      kana: そう,
      conj: godan,
      is: moving,
      en: follow,
      frame: { ga: entity, ni?: entity },
      marks: { ni: "" },
    }
  - { word: ぶつかる, conj: godan, is: moving, en: bump, frame: { ga: entity, ni?: entity }, marks: { ni: into } }
  - { word: しゃがむ, conj: godan, is: moving, en: squat, frame: { ga: agent } }
  - {
      word: 乗る,
      kana: のる,
      conj: godan,
      is: riding,
      en: take,
      frame: { ga: agent, ni: vehicle|device|route },
      marks: { ni: "" },
    }
  - {
      word: 降りる,
      also: [下りる],
      kana: おりる,
      conj: ichidan,
      is: riding,
      en: get off,
      frame: { ga: agent, wo: vehicle|route },
    }
  - {
      word: 乗り換える,
      also: [乗りかえる, 乗換える],
      kana: のりかえる,
      conj: ichidan,
      is: riding,
      en: change,
      frame: { ga: agent, wo?: vehicle, ni?: vehicle|route },
    }
  - {
      word: 乗り継ぐ,
      kana: のりつぐ,
      conj: godan,
      is: riding,
      en: connect,
      frame: { ga: agent, wo?: vehicle, ni?: vehicle },
    }
  - {
      word: 乗り遅れる,
      kana: のりおくれる,
      conj: ichidan,
      is: riding,
      en: miss,
      frame: { ga: agent, ni: vehicle },
      marks: { ni: "" },
    }
  - { word: 乗り過ごす, kana: のりすごす, conj: godan, is: riding, en: ride past, frame: { ga: agent, wo?: place } }
  - {
      word: 乗せる,
      kana: のせる,
      conj: ichidan,
      is: riding,
      en: give a ride,
      frame: { ga: agent, wo: agent|thing, ni?: vehicle },
      marks: { wo: to, ni: in },
    }
  - {
      word: 降ろす,
      also: [下ろす],
      kana: おろす,
      conj: godan,
      is: riding,
      en: take down,
      frame: { ga: agent, wo: agent|thing|money },
    }
  - {
      word: 着く,
      kana: つく,
      conj: godan,
      is: arriving,
      en: arrive,
      frame: { ga: agent|thing, ni: place|organization },
      marks: { ni: at },
    }
  - {
      word: 届く,
      kana: とどく,
      conj: godan,
      is: arriving,
      en: arrive,
      frame: { ga: thing|information|money, ni: agent|place },
      marks: { ni: at },
    }
  - {
      word: 間に合う,
      kana: まにあう,
      conj: godan,
      is: arriving,
      en: be in time,
      frame: { ga: entity, ni: event|time|vehicle },
      marks: { ni: for },
    }
  - {
      word: 遅れる,
      kana: おくれる,
      conj: ichidan,
      is: arriving,
      en: be late,
      frame: { ga: entity, ni?: event|time|vehicle },
      marks: { ni: for },
    }
  - { word: たどり着く, kana: たどりつく, conj: godan, is: arriving, en: get, frame: { ga: agent, ni: place } }
  # Giving, taking and paying
  - {
      word: 送る,
      kana: おくる,
      conj: godan,
      is: sending,
      en: send,
      frame: { ga: agent, wo: thing|information|money, ni: agent|place },
    }
  - {
      word: 送り返す,
      kana: おくりかえす,
      conj: godan,
      is: sending,
      en: send back,
      frame: { ga: agent, wo: thing|information|money, ni: agent|place },
    }
  - {
      word: 送り直す,
      kana: おくりなおす,
      conj: godan,
      is: sending,
      en: resend,
      frame: { ga: agent, wo: thing|information|money, ni: agent|place },
    }
  - {
      word: 届ける,
      kana: とどける,
      conj: ichidan,
      is: sending,
      en: deliver,
      frame: { ga: agent, wo: thing|information|money, ni: agent|place },
    }
  - { word: 出す, kana: だす, conj: godan, is: sending, en: send, frame: { ga: agent, wo: entity, ni: agent|place } }
  - {
      word: 運ぶ,
      kana: はこぶ,
      conj: godan,
      is: sending,
      en: carry,
      frame: { ga: agent, wo: thing|agent, ni?: place|agent },
    }
  - { word: 回す, kana: まわす, conj: godan, is: sending, en: pass, frame: { ga: agent, wo: entity, ni?: agent|place } }
  - {
      word: 流す,
      kana: ながす,
      conj: godan,
      is: sending,
      en: send,
      frame: { ga: agent, wo: thing|information|money, ni?: agent|place },
    }
  - {
      word: 寄せる,
      kana: よせる,
      conj: ichidan,
      is: sending,
      en: send,
      frame: { ga: agent, wo: thing|information|money, ni?: agent|place },
    }
  - {
      word: 持ち込む,
      kana: もちこむ,
      conj: godan,
      is: sending,
      en: bring in,
      frame: { ga: agent, wo: thing, ni?: place|event },
    }
  - { word: 見送る, kana: みおくる, conj: godan, is: sending, en: see off, frame: { ga: agent, wo: agent|event } }
  - {
      word: 渡す,
      kana: わたす,
      conj: godan,
      is: giving,
      en: hand,
      frame: { ga: agent, wo: thing|information|money, ni: agent },
    }
  - {
      word: 返す,
      kana: かえす,
      conj: godan,
      is: giving,
      en: return,
      frame: { ga: agent, wo: thing|information|money, ni: agent },
    }
  - {
      word: 貸す,
      kana: かす,
      conj: godan,
      is: giving,
      en: lend,
      frame: { ga: agent, wo: thing|money|place, ni: agent },
    }
  - {
      word: 貸し出す,
      kana: かしだす,
      conj: godan,
      is: giving,
      en: lend out,
      frame: { ga: agent, wo: thing|place, ni: agent },
    }
  - {
      word: 預ける,
      kana: あずける,
      conj: ichidan,
      is: giving,
      en: leave,
      frame: { ga: agent, wo: thing|money|agent, ni: agent|place },
      marks: { ni: with },
    }
  - {
      word: 配る,
      kana: くばる,
      conj: godan,
      is: giving,
      en: hand out,
      frame: { ga: agent, wo: thing|information|money, ni?: agent },
    }
  - {
      word: 贈る,
      kana: おくる,
      conj: godan,
      is: giving,
      en: give,
      frame: { ga: agent, wo: thing|information|money, ni: agent },
    }
  - { word: 与える, kana: あたえる, conj: ichidan, is: giving, en: give, frame: { ga: agent, wo: entity, ni: agent } }
  - { word: 譲る, kana: ゆずる, conj: godan, is: giving, en: give up, frame: { ga: agent, wo: entity, ni: agent } }
  - { word: 売る, kana: うる, conj: godan, is: giving, en: sell, frame: { ga: agent, wo: thing|place, ni?: agent } }
  - {
      word: 分ける,
      kana: わける,
      conj: ichidan,
      is: giving,
      en: divide,
      frame: { ga: agent, wo: entity, ni?: entity },
      marks: { ni: into },
    }
  - {
      word: 戻す,
      kana: もどす,
      conj: godan,
      is: giving,
      en: put back,
      frame: { ga: agent, wo: entity, ni?: entity },
      marks: { ni: in },
    }
  - { word: 任せる, kana: まかせる, conj: ichidan, is: giving, en: leave, frame: { ga: agent, wo: entity, ni: agent } }
  - {
      word: 引き継ぐ,
      kana: ひきつぐ,
      conj: godan,
      is: giving,
      en: hand over,
      frame: { ga: agent, wo: entity, ni?: agent },
    }
  - {
      word: おごる,
      conj: godan,
      is: giving,
      en: treat,
      frame: { ga: agent, wo?: food|meal, ni: agent },
      marks: { wo: to, ni: "" },
    }
  - {
      word: 受け取る,
      also: [受取る, 受けとる],
      kana: うけとる,
      conj: godan,
      is: receiving,
      en: receive,
      frame: { ga: agent, wo: thing|information|money },
    }
  - { word: 受ける, kana: うける, conj: ichidan, is: receiving, en: receive, frame: { ga: agent, wo: entity } }
  - {
      word: 受け付ける,
      also: [受付ける, 受けつける],
      kana: うけつける,
      conj: ichidan,
      is: receiving,
      en: accept,
      frame: { ga: agent, wo: entity },
    }
  - { word: 受け入れる, kana: うけいれる, conj: ichidan, is: receiving, en: accept, frame: { ga: agent, wo: entity } }
  - { word: 引き受ける, kana: ひきうける, conj: ichidan, is: receiving, en: take on, frame: { ga: agent, wo: entity } }
  - { word: 引き取る, kana: ひきとる, conj: godan, is: receiving, en: take back, frame: { ga: agent, wo: thing|agent } }
  - {
      word: 預かる,
      kana: あずかる,
      conj: godan,
      is: receiving,
      en: keep,
      frame: { ga: agent, wo: thing|information|money|agent },
    }
  - {
      word: 借りる,
      kana: かりる,
      conj: ichidan,
      is: receiving,
      en: borrow,
      frame: { ga: agent, wo: thing|money|place, ni?: agent },
      marks: { ni: from },
    }
  - { word: 取る, kana: とる, conj: godan, is: receiving, en: take, frame: { ga: agent, wo: entity } }
  - {
      word: 取り寄せる,
      kana: とりよせる,
      conj: ichidan,
      is: receiving,
      en: order,
      frame: { ga: agent, wo: thing|information|money },
    }
  - { word: 得る, kana: える, conj: ichidan, is: receiving, en: get, frame: { ga: agent, wo: entity } }
  - {
      word: 拾う,
      kana: ひろう,
      conj: godan,
      is: receiving,
      en: pick up,
      frame: { ga: agent, wo: thing|information|money },
    }
  - { word: 集める, kana: あつめる, conj: ichidan, is: receiving, en: collect, frame: { ga: agent, wo: entity } }
  - {
      word: 引き出す,
      kana: ひきだす,
      conj: godan,
      is: receiving,
      en: withdraw,
      frame: { ga: agent, wo: thing|information|money },
    }
  - { word: 稼ぐ, kana: かせぐ, conj: godan, is: receiving, en: earn, frame: { ga: agent, wo?: money } }
  - {
      word: 盗む,
      kana: ぬすむ,
      conj: godan,
      is: receiving,
      en: steal,
      frame: { ga: agent, wo: thing|information|money },
    }
  - { word: 取り戻す, kana: とりもどす, conj: godan, is: receiving, en: get back, frame: { ga: agent, wo: entity } }
  - {
      word: 払う,
      kana: はらう,
      conj: godan,
      is: paying,
      en: pay,
      frame: { ga: agent, wo: money, ni?: agent|place|identifier },
    }
  - {
      word: 支払う,
      kana: しはらう,
      conj: godan,
      is: paying,
      en: pay,
      frame: { ga: agent, wo: money, ni?: agent|place|identifier },
    }
  - {
      word: 振り込む,
      also: [振込む],
      kana: ふりこむ,
      conj: godan,
      is: paying,
      en: transfer,
      frame: { ga: agent, wo: money, ni?: agent|place|identifier },
    }
  - {
      word: 払い込む,
      also: [払込む],
      kana: はらいこむ,
      conj: godan,
      is: paying,
      en: pay in,
      frame: { ga: agent, wo: money, ni?: agent|place|identifier },
    }
  - {
      word: 払い戻す,
      also: [払戻す],
      kana: はらいもどす,
      conj: godan,
      is: paying,
      en: refund,
      frame: { ga: agent, wo: money, ni: agent },
    }
  - {
      word: 納める,
      kana: おさめる,
      conj: ichidan,
      is: paying,
      en: pay,
      frame: { ga: agent, wo: money|thing, ni?: agent|place|identifier },
    }
  - {
      word: 立て替える,
      kana: たてかえる,
      conj: ichidan,
      is: paying,
      en: advance,
      frame: { ga: agent, wo: money, ni?: agent|place|identifier },
      marks: { ni: for },
    }
  - { word: 引き落とす, kana: ひきおとす, conj: godan, is: paying, en: debit, frame: { ga: agent, wo: money } }
  - { word: 差し引く, kana: さしひく, conj: godan, is: paying, en: deduct, frame: { ga: agent, wo: money } }
  - {
      word: 振り替える,
      kana: ふりかえる,
      conj: ichidan,
      is: paying,
      en: transfer,
      frame: { ga: agent, wo: money|event|time, ni?: entity },
    }
  - { word: 買う, kana: かう, conj: godan, is: buying, en: buy, frame: { ga: agent, wo: thing|place } }
  - {
      word: 買い替える,
      also: [買い換える],
      kana: かいかえる,
      conj: ichidan,
      is: buying,
      en: replace,
      frame: { ga: agent, wo: thing },
    }
  - { word: 売れる, kana: うれる, conj: ichidan, is: buying, en: sell, frame: { ga: thing|place } }
  - { word: 売り切れる, kana: うりきれる, conj: ichidan, is: buying, en: sell out, frame: { ga: thing } }
  # Speaking and writing
  - { word: 言う, kana: いう, conj: godan, is: telling, en: say, frame: { ga: agent, wo?: entity, ni?: agent } }
  - { word: 話す, kana: はなす, conj: godan, is: telling, en: speak, frame: { ga: agent, wo?: entity, ni?: agent } }
  - { word: しゃべる, also: [喋る], conj: godan, is: telling, en: talk, frame: { ga: agent, wo?: entity, ni?: agent } }
  - { word: 語る, kana: かたる, conj: godan, is: telling, en: tell, frame: { ga: agent, wo?: entity, ni?: agent } }
  - { word: 述べる, kana: のべる, conj: ichidan, is: telling, en: state, frame: { ga: agent, wo?: entity, ni?: agent } }
  - {
      word: 答える,
      kana: こたえる,
      conj: ichidan,
      is: telling,
      en: answer,
      frame: { ga: agent, wo?: entity, ni?: entity },
      marks: { ni: "" },
    }
  - {
      word: 謝る,
      kana: あやまる,
      conj: godan,
      is: telling,
      en: apologize,
      frame: { ga: agent, wo?: entity, ni?: agent },
      marks: { wo: for },
    }
  - {
      word: 詫びる,
      kana: わびる,
      conj: ichidan,
      is: telling,
      en: apologize,
      frame: { ga: agent, wo?: entity, ni?: agent },
      marks: { wo: for },
    }
  - {
      word: 申し出る,
      kana: もうしでる,
      conj: ichidan,
      is: telling,
      en: offer,
      frame: { ga: agent, wo?: entity, ni?: agent },
    }
  - { word: 繰り返す, kana: くりかえす, conj: godan, is: telling, en: repeat, frame: { ga: agent, wo?: entity } }
  - { word: 話し合う, kana: はなしあう, conj: godan, is: telling, en: discuss, frame: { ga: agent, wo?: entity } }
  - { word: 話しかける, kana: はなしかける, conj: ichidan, is: telling, en: speak, frame: { ga: agent, ni?: agent } }
  - { word: 示す, kana: しめす, conj: godan, is: telling, en: show, frame: { ga: entity, wo?: entity, ni?: agent } }
  - {
      word: 表す,
      also: [表わす],
      kana: あらわす,
      conj: godan,
      is: telling,
      en: express,
      frame: { ga: entity, wo?: entity },
    }
  - { word: 名乗る, kana: なのる, conj: godan, is: telling, en: "give one's name", frame: { ga: agent } }
  - { word: 黙る, kana: だまる, conj: godan, is: telling, en: keep quiet, frame: { ga: agent } }
  - { word: 叫ぶ, kana: さけぶ, conj: godan, is: telling, en: shout, frame: { ga: agent, wo?: entity } }
  - {
      word: 訴える,
      kana: うったえる,
      conj: ichidan,
      is: telling,
      en: complain,
      frame: { ga: agent, wo?: entity, ni?: agent },
      marks: { wo: of },
    }
  - {
      word: 言い忘れる,
      kana: いいわすれる,
      conj: ichidan,
      is: telling,
      en: forget to say,
      frame: { ga: agent, wo?: entity, ni?: agent },
    }
  - { word: 告げる, kana: つげる, conj: ichidan, is: telling, en: tell, frame: { ga: agent, wo?: entity, ni?: agent } }
  - { word: 伝える, kana: つたえる, conj: ichidan, is: telling, en: tell, frame: { ga: agent, wo: entity, ni: agent } }
  - {
      word: 申し伝える,
      kana: もうしつたえる,
      conj: ichidan,
      is: telling,
      en: pass on,
      frame: { ga: agent, wo: entity, ni: agent },
    }
  - { word: 教える, kana: おしえる, conj: ichidan, is: telling, en: tell, frame: { ga: agent, wo: entity, ni: agent } }
  - {
      word: 知らせる,
      kana: しらせる,
      conj: ichidan,
      is: telling,
      en: report,
      frame: { ga: agent, wo: entity, ni: agent },
    }
  - { word: 見せる, kana: みせる, conj: ichidan, is: telling, en: show, frame: { ga: agent, wo: entity, ni: agent } }
  - {
      word: 勧める,
      also: [薦める],
      kana: すすめる,
      conj: ichidan,
      is: telling,
      en: recommend,
      frame: { ga: agent, wo: entity, ni: agent },
    }
  - {
      word: 断る,
      also: [断わる],
      kana: ことわる,
      conj: godan,
      is: telling,
      en: decline,
      frame: { ga: agent, wo: entity, ni?: agent },
    }
  - { word: 褒める, kana: ほめる, conj: ichidan, is: telling, en: praise, frame: { ga: agent, wo: entity } }
  - { word: 叱る, kana: しかる, conj: godan, is: telling, en: scold, frame: { ga: agent, wo: agent } }
  - { word: 祝う, kana: いわう, conj: godan, is: telling, en: celebrate, frame: { ga: agent, wo: entity } }
  - {
      word: 伝わる,
      kana: つたわる,
      conj: godan,
      is: telling,
      en: get through,
      frame: { ga: abstract|event, ni?: agent },
    }
  - {
      word: 頼む,
      kana: たのむ,
      conj: godan,
      is: asking,
      en: request,
      frame: { ga: agent, wo: entity, ni: agent },
      marks: { ni: from },
    }
  - {
      word: 尋ねる,
      kana: たずねる,
      conj: ichidan,
      is: asking,
      en: ask,
      frame: { ga: agent, wo?: entity, ni: agent },
      marks: { wo: about, ni: "" },
    }
  - {
      word: 問い合わせる,
      also: [問合せる, 問い合せる],
      kana: といあわせる,
      conj: ichidan,
      is: asking,
      en: inquire,
      frame: { ga: agent, wo?: entity, ni: agent },
      marks: { wo: about, ni: with },
    }
  - { word: 誘う, kana: さそう, conj: godan, is: asking, en: invite, frame: { ga: agent, wo: agent, ni?: event|place } }
  - { word: 招く, kana: まねく, conj: godan, is: asking, en: invite, frame: { ga: agent, wo: agent, ni?: event|place } }
  - {
      word: 呼ぶ,
      kana: よぶ,
      conj: godan,
      is: asking,
      en: call,
      frame: { ga: agent, wo: agent|vehicle, ni?: event|place },
    }
  - {
      word: 求める,
      kana: もとめる,
      conj: ichidan,
      is: asking,
      en: ask for,
      frame: { ga: agent, wo: entity, ni?: agent },
      marks: { ni: from },
    }
  - {
      word: 申し付ける,
      also: [申しつける],
      kana: もうしつける,
      conj: ichidan,
      is: asking,
      en: ask,
      frame: { ga: agent, wo?: entity, ni: agent },
      marks: { wo: for, ni: "" },
    }
  - { word: 聞き返す, kana: ききかえす, conj: godan, is: asking, en: ask again, frame: { ga: agent, wo?: entity } }
  - { word: 問う, kana: とう, conj: godan, is: asking, en: ask, frame: { ga: agent, wo?: entity } }
  - {
      word: かける,
      also: [掛ける],
      conj: ichidan,
      is: contacting,
      en: call,
      frame: { ga: agent, wo?: entity, ni?: entity },
      marks: { ni: "" },
    }
  - {
      word: かけ直す,
      also: [掛け直す],
      kana: かけなおす,
      conj: godan,
      is: contacting,
      en: call back,
      frame: { ga: agent, wo?: contacting|device, ni: agent|place|phone-number },
      marks: { ni: "" },
    }
  - {
      word: 折り返す,
      kana: おりかえす,
      conj: godan,
      is: contacting,
      en: call back,
      frame: { ga: agent, ni: agent },
      marks: { ni: "" },
    }
  - {
      word: つなぐ,
      also: [繋ぐ],
      conj: godan,
      is: contacting,
      en: connect,
      frame: { ga: agent, wo?: entity, ni: entity },
    }
  - {
      word: つなげる,
      also: [繋げる],
      conj: ichidan,
      is: contacting,
      en: connect,
      frame: { ga: agent, wo: entity, ni?: entity },
    }
  - { word: つながる, also: [繋がる], conj: godan, is: contacting, en: get through, frame: { ga: entity, ni?: entity } }
  - {
      word: 取り次ぐ,
      kana: とりつぐ,
      conj: godan,
      is: contacting,
      en: put through,
      frame: { ga: agent, wo?: entity, ni: agent },
    }
  - { word: 呼び出す, kana: よびだす, conj: godan, is: contacting, en: page, frame: { ga: agent, wo: agent } }
  - {
      word: 代わる,
      also: [替わる],
      kana: かわる,
      conj: godan,
      is: contacting,
      en: take over,
      frame: { ga: agent, wo?: entity, ni?: agent },
      marks: { ni: from },
    }
  - { word: 通じる, kana: つうじる, conj: ichidan, is: contacting, en: get through, frame: { ga: entity, ni?: entity } }
  - {
      word: 書く,
      kana: かく,
      conj: godan,
      is: writing,
      en: write,
      frame: { ga: agent, wo: document|information, ni?: document|place },
      marks: { ni: "on" },
    }
  - {
      word: 書き込む,
      kana: かきこむ,
      conj: godan,
      is: writing,
      en: write in,
      frame: { ga: agent, wo: document|information, ni?: document|place },
      marks: { ni: "on" },
    }
  - {
      word: 書き直す,
      kana: かきなおす,
      conj: godan,
      is: writing,
      en: rewrite,
      frame: { ga: agent, wo: document|information },
    }
  - {
      word: 書き換える,
      kana: かきかえる,
      conj: ichidan,
      is: writing,
      en: rewrite,
      frame: { ga: agent, wo: document|information },
    }
  - {
      word: 書き留める,
      kana: かきとめる,
      conj: ichidan,
      is: writing,
      en: write down,
      frame: { ga: agent, wo: document|information, ni?: document|place },
      marks: { ni: "on" },
    }
  - {
      word: 記す,
      kana: しるす,
      conj: godan,
      is: writing,
      en: note,
      frame: { ga: agent, wo: document|information, ni?: document|place },
      marks: { ni: "on" },
    }
  - {
      word: 控える,
      kana: ひかえる,
      conj: ichidan,
      is: writing,
      en: note down,
      frame: { ga: agent, wo: entity, ni?: document|place },
      marks: { ni: "on" },
    }
  - {
      word: 写す,
      kana: うつす,
      conj: godan,
      is: writing,
      en: copy,
      frame: { ga: agent, wo: entity, ni?: document|place },
      marks: { ni: "on" },
    }
  - {
      word: 描く,
      kana: [かく, えがく],
      conj: godan,
      is: writing,
      en: draw,
      frame: { ga: agent, wo: entity, ni?: document|place },
      marks: { ni: "on" },
    }
  - {
      word: 載せる,
      kana: のせる,
      conj: ichidan,
      is: writing,
      en: publish,
      frame: { ga: agent, wo: entity, ni?: document|information },
      marks: { ni: in },
    }
  - {
      word: 訳す,
      kana: やくす,
      conj: godan,
      is: writing,
      en: translate,
      frame: { ga: agent, wo: document|abstract, ni?: language },
      marks: { ni: into },
    }
  - { word: 打つ, kana: うつ, conj: godan, is: writing, en: hit, frame: { ga: agent, wo: entity } }
  - { word: つづる, also: [綴る], conj: godan, is: writing, en: spell, frame: { ga: agent, wo: document|information } }
  - { word: まとめる, conj: ichidan, is: writing, en: put together, frame: { ga: agent, wo: entity } }
  # Thinking and feeling
  - { word: 思う, kana: おもう, conj: godan, is: thinking, en: think, frame: { ga: agent, wo?: entity } }
  - {
      word: 考える,
      kana: かんがえる,
      conj: ichidan,
      is: thinking,
      en: think,
      frame: { ga: agent, wo?: entity },
      marks: { wo: about },
    }
  - {
      word: 考え直す,
      kana: かんがえなおす,
      conj: godan,
      is: thinking,
      en: reconsider,
      frame: { ga: agent, wo?: entity },
    }
  - { word: 信じる, kana: しんじる, conj: ichidan, is: thinking, en: believe, frame: { ga: agent, wo?: entity } }
  - { word: 疑う, kana: うたがう, conj: godan, is: thinking, en: doubt, frame: { ga: agent, wo?: entity } }
  - {
      word: 悩む,
      kana: なやむ,
      conj: godan,
      is: thinking,
      en: worry,
      frame: { ga: agent, wo?: entity },
      marks: { wo: about },
    }
  - { word: 比べる, kana: くらべる, conj: ichidan, is: thinking, en: compare, frame: { ga: agent, wo?: entity } }
  - { word: 数える, kana: かぞえる, conj: ichidan, is: thinking, en: count, frame: { ga: agent, wo?: entity } }
  - {
      word: 思いつく,
      also: [思い付く],
      kana: おもいつく,
      conj: godan,
      is: thinking,
      en: think of,
      frame: { ga: agent, wo?: entity },
    }
  - { word: 認める, kana: みとめる, conj: ichidan, is: thinking, en: accept, frame: { ga: agent, wo?: entity } }
  - { word: 許す, kana: ゆるす, conj: godan, is: thinking, en: allow, frame: { ga: agent, wo?: entity } }
  - { word: 諦める, kana: あきらめる, conj: ichidan, is: thinking, en: give up, frame: { ga: agent, wo?: entity } }
  - { word: 見込む, kana: みこむ, conj: godan, is: thinking, en: expect, frame: { ga: agent, wo?: entity } }
  - { word: 見積もる, kana: みつもる, conj: godan, is: thinking, en: estimate, frame: { ga: agent, wo?: entity } }
  - { word: 間違える, kana: まちがえる, conj: ichidan, is: thinking, en: mistake, frame: { ga: agent, wo?: entity } }
  - { word: 間違う, kana: まちがう, conj: godan, is: thinking, en: be wrong, frame: { ga: entity, wo?: entity } }
  - { word: 感じる, kana: かんじる, conj: ichidan, is: thinking, en: feel, frame: { ga: agent, wo?: entity } }
  - { word: 知る, kana: しる, conj: godan, is: knowing, en: know, frame: { ga: agent, wo: entity } }
  - {
      word: 分かる,
      also: [分る, 判る, 解る],
      kana: わかる,
      conj: godan,
      is: knowing,
      en: understand,
      frame: { ga: entity, ni?: agent },
    }
  - { word: 覚える, kana: おぼえる, conj: ichidan, is: knowing, en: remember, frame: { ga: agent, wo: entity } }
  - { word: 忘れる, kana: わすれる, conj: ichidan, is: knowing, en: forget, frame: { ga: agent, wo: entity } }
  - { word: 思い出す, kana: おもいだす, conj: godan, is: knowing, en: recall, frame: { ga: agent, wo: entity } }
  - {
      word: 気づく,
      also: [気付く],
      kana: きづく,
      conj: godan,
      is: knowing,
      en: notice,
      frame: { ga: agent, ni?: entity },
      marks: { ni: "" },
    }
  - { word: 学ぶ, kana: まなぶ, conj: godan, is: knowing, en: learn, frame: { ga: agent, wo: entity } }
  - {
      word: 習う,
      kana: ならう,
      conj: godan,
      is: knowing,
      en: learn,
      frame: { ga: agent, wo: entity, ni?: person },
      marks: { ni: from },
    }
  - {
      word: 教わる,
      kana: おそわる,
      conj: godan,
      is: knowing,
      en: learn,
      frame: { ga: agent, wo: entity, ni?: person },
      marks: { ni: from },
    }
  - {
      word: 置き忘れる,
      kana: おきわすれる,
      conj: ichidan,
      is: knowing,
      en: leave behind,
      frame: { ga: agent, wo: thing, ni?: place|vehicle },
      marks: { ni: in },
    }
  - { word: 慣れる, kana: なれる, conj: ichidan, is: knowing, en: get used, frame: { ga: agent, ni?: entity } }
  - {
      word: 決める,
      kana: きめる,
      conj: ichidan,
      is: deciding,
      en: decide,
      frame: { ga: agent, wo: entity, ni?: entity },
      marks: { ni: "on" },
    }
  - {
      word: 決まる,
      kana: きまる,
      conj: godan,
      is: deciding,
      en: be decided,
      frame: { ga: entity, ni?: entity },
      marks: { ni: as },
    }
  - { word: 選ぶ, kana: えらぶ, conj: godan, is: deciding, en: choose, frame: { ga: agent, wo: entity } }
  - { word: 定める, kana: さだめる, conj: ichidan, is: deciding, en: set, frame: { ga: agent, wo: entity } }
  - { word: 絞る, kana: しぼる, conj: godan, is: deciding, en: narrow down, frame: { ga: agent, wo: entity } }
  - { word: 限る, kana: かぎる, conj: godan, is: deciding, en: limit, frame: { ga: entity, wo?: entity, ni?: entity } }
  - {
      word: 望む,
      kana: のぞむ,
      conj: godan,
      is: wanting,
      en: hope,
      frame: { ga: agent, wo?: entity },
      marks: { wo: for },
    }
  - {
      word: 祈る,
      kana: いのる,
      conj: godan,
      is: wanting,
      en: pray,
      frame: { ga: agent, wo?: entity },
      marks: { wo: for },
    }
  - { word: 好む, kana: このむ, conj: godan, is: wanting, en: prefer, frame: { ga: agent, wo?: entity } }
  - { word: 嫌う, kana: きらう, conj: godan, is: wanting, en: dislike, frame: { ga: agent, wo?: entity } }
  - {
      word: 目指す,
      kana: めざす,
      conj: godan,
      is: wanting,
      en: aim,
      frame: { ga: agent, wo?: entity },
      marks: { wo: for },
    }
  - { word: 気に入る, kana: きにいる, conj: godan, is: wanting, en: like, frame: { ga: agent, wo: entity } }
  - {
      word: 困る,
      kana: こまる,
      conj: godan,
      is: state,
      en: be in trouble,
      frame: { ga: agent, ni?: entity },
      marks: { ni: over },
    }
  - {
      word: 喜ぶ,
      kana: よろこぶ,
      conj: godan,
      is: state,
      en: be pleased,
      frame: { ga: agent, wo?: entity },
      marks: { wo: with },
    }
  - {
      word: 驚く,
      kana: おどろく,
      conj: godan,
      is: state,
      en: be surprised,
      frame: { ga: agent, ni?: entity },
      marks: { ni: at },
    }
  - { word: 怒る, kana: おこる, conj: godan, is: state, en: get angry, frame: { ga: agent } }
  - { word: 笑う, kana: わらう, conj: godan, is: state, en: laugh, frame: { ga: agent } }
  - { word: 泣く, kana: なく, conj: godan, is: state, en: cry, frame: { ga: agent } }
  - { word: 楽しむ, kana: たのしむ, conj: godan, is: state, en: enjoy, frame: { ga: agent, wo?: entity } }
  - {
      word: 飽きる,
      kana: あきる,
      conj: ichidan,
      is: state,
      en: get tired,
      frame: { ga: agent, ni?: entity },
      marks: { ni: of },
    }
  - { word: 慌てる, kana: あわてる, conj: ichidan, is: state, en: panic, frame: { ga: agent } }
  - { word: 焦る, kana: あせる, conj: godan, is: state, en: be in a rush, frame: { ga: agent } }
  - { word: 落ち着く, kana: おちつく, conj: godan, is: state, en: settle down, frame: { ga: entity } }
  - { word: 落ち込む, kana: おちこむ, conj: godan, is: state, en: feel down, frame: { ga: agent } }
  - { word: 恐れる, kana: おそれる, conj: ichidan, is: state, en: fear, frame: { ga: agent, wo?: entity } }
  - { word: 助かる, kana: たすかる, conj: godan, is: state, en: be helped, frame: { ga: agent } }
  - {
      word: 耐える,
      kana: たえる,
      conj: ichidan,
      is: state,
      en: bear,
      frame: { ga: agent, ni?: entity },
      marks: { ni: "" },
    }
  # Perceiving
  - { word: 見る, also: [観る], kana: みる, conj: ichidan, is: seeing, en: see, frame: { ga: agent, wo: entity } }
  - { word: 見える, kana: みえる, conj: ichidan, is: seeing, en: be visible, frame: { ga: entity } }
  - { word: 読む, kana: よむ, conj: godan, is: seeing, en: read, frame: { ga: agent, wo: document|information } }
  - {
      word: 読み上げる,
      kana: よみあげる,
      conj: ichidan,
      is: seeing,
      en: read out,
      frame: { ga: agent, wo: document|information },
    }
  - { word: 眺める, kana: ながめる, conj: ichidan, is: seeing, en: look at, frame: { ga: agent, wo: entity } }
  - { word: のぞく, also: [覗く], conj: godan, is: seeing, en: look into, frame: { ga: agent, wo: entity } }
  - { word: 見かける, kana: みかける, conj: ichidan, is: seeing, en: see, frame: { ga: agent, wo: entity } }
  - { word: 見落とす, kana: みおとす, conj: godan, is: seeing, en: overlook, frame: { ga: agent, wo: entity } }
  - { word: 見逃す, kana: みのがす, conj: godan, is: seeing, en: miss, frame: { ga: agent, wo: entity } }
  - {
      word: 映る,
      kana: うつる,
      conj: godan,
      is: seeing,
      en: appear,
      frame: { ga: entity, ni?: thing },
      marks: { ni: "on" },
    }
  - {
      word: 写る,
      kana: うつる,
      conj: godan,
      is: seeing,
      en: appear,
      frame: { ga: entity, ni?: document },
      marks: { ni: in },
    }
  - { word: 撮る, kana: とる, conj: godan, is: seeing, en: take, frame: { ga: agent, wo: entity } }
  - {
      word: 聞く,
      kana: きく,
      conj: godan,
      is: hearing,
      en: hear,
      frame: { ga: agent, wo?: entity, ni?: agent },
      marks: { ni: from },
    }
  - {
      word: 聴く,
      kana: きく,
      conj: godan,
      is: hearing,
      en: listen,
      frame: { ga: agent, wo: entity },
      marks: { wo: to },
    }
  - { word: 聞こえる, kana: きこえる, conj: ichidan, is: hearing, en: be audible, frame: { ga: entity } }
  - { word: 聞き取る, kana: ききとる, conj: godan, is: hearing, en: catch, frame: { ga: agent, wo: entity } }
  - { word: 鳴る, kana: なる, conj: godan, is: hearing, en: ring, frame: { ga: thing|information } }
  - { word: 響く, kana: ひびく, conj: godan, is: hearing, en: echo, frame: { ga: entity } }
  - { word: 確かめる, kana: たしかめる, conj: ichidan, is: checking, en: check, frame: { ga: agent, wo: entity } }
  - { word: 調べる, kana: しらべる, conj: ichidan, is: checking, en: check, frame: { ga: agent, wo: entity } }
  - { word: 見直す, kana: みなおす, conj: godan, is: checking, en: review, frame: { ga: agent, wo: entity } }
  - { word: 試す, kana: ためす, conj: godan, is: checking, en: try, frame: { ga: agent, wo: entity } }
  - {
      word: 測る,
      also: [計る, 量る],
      kana: はかる,
      conj: godan,
      is: checking,
      en: measure,
      frame: { ga: agent, wo: entity },
    }
  - { word: 診る, kana: みる, conj: ichidan, is: checking, en: examine, frame: { ga: agent, wo: entity } }
  - {
      word: 探す,
      also: [捜す],
      kana: さがす,
      conj: godan,
      is: searching,
      en: look for,
      frame: { ga: agent, wo: entity },
    }
  - {
      word: 見つける,
      also: [見付ける],
      kana: みつける,
      conj: ichidan,
      is: searching,
      en: find,
      frame: { ga: agent, wo: entity },
    }
  - {
      word: 見つかる,
      also: [見付かる],
      kana: みつかる,
      conj: godan,
      is: searching,
      en: be found,
      frame: { ga: entity },
    }
  - { word: 見当たる, kana: みあたる, conj: godan, is: searching, en: be found, frame: { ga: entity } }
  # Arranging
  - {
      word: 申し込む,
      also: [申込む],
      kana: もうしこむ,
      conj: godan,
      is: applying,
      en: apply,
      frame: { ga: agent, wo?: entity, ni?: event|agent },
      marks: { wo: for, ni: for },
    }
  - {
      word: 届け出る,
      kana: とどけでる,
      conj: ichidan,
      is: applying,
      en: report,
      frame: { ga: agent, wo: entity, ni?: agent },
    }
  - {
      word: 押さえる,
      also: [抑える],
      kana: おさえる,
      conj: ichidan,
      is: reserving,
      en: hold,
      frame: { ga: agent, wo: entity },
    }
  - { word: 空ける, kana: あける, conj: ichidan, is: reserving, en: keep free, frame: { ga: agent, wo: entity } }
  - { word: 貸し切る, kana: かしきる, conj: godan, is: reserving, en: reserve, frame: { ga: agent, wo: entity } }
  - {
      word: 加わる,
      kana: くわわる,
      conj: godan,
      is: attending,
      en: join,
      frame: { ga: entity, ni: event|agent },
      marks: { ni: "" },
    }
  - {
      word: 立ち会う,
      kana: たちあう,
      conj: godan,
      is: attending,
      en: be present,
      frame: { ga: agent, ni: event },
      marks: { ni: at },
    }
  - {
      word: 休む,
      kana: やすむ,
      conj: godan,
      is: attending,
      en: take time off,
      frame: { ga: agent, wo?: event|organization|time },
      marks: { wo: from },
    }
  - { word: 外す, kana: はずす, conj: godan, is: attending, en: leave, frame: { ga: agent, wo: entity } }
  - {
      word: 取り消す,
      also: [取消す, 取りけす],
      kana: とりけす,
      conj: godan,
      is: cancelling,
      en: cancel,
      frame: { ga: agent, wo: entity },
    }
  - {
      word: 取りやめる,
      also: [取り止める],
      kana: とりやめる,
      conj: ichidan,
      is: cancelling,
      en: call off,
      frame: { ga: agent, wo: entity },
    }
  - {
      word: 取り下げる,
      kana: とりさげる,
      conj: ichidan,
      is: cancelling,
      en: withdraw,
      frame: { ga: agent, wo: entity },
    }
  - { word: やめる, conj: ichidan, is: cancelling, en: stop, frame: { ga: agent, wo: entity } }
  - {
      word: 辞める,
      kana: やめる,
      conj: ichidan,
      is: cancelling,
      en: quit,
      frame: { ga: agent, wo: organization|event|person },
    }
  - { word: 省く, kana: はぶく, conj: godan, is: cancelling, en: omit, frame: { ga: agent, wo: entity } }
  - { word: 除く, kana: のぞく, conj: godan, is: cancelling, en: exclude, frame: { ga: agent, wo: entity } }
  - { word: 避ける, kana: さける, conj: ichidan, is: cancelling, en: avoid, frame: { ga: agent, wo: entity } }
  - {
      word: 変える,
      kana: かえる,
      conj: ichidan,
      is: altering,
      en: change,
      frame: { ga: agent, wo: entity, ni?: entity },
    }
  - {
      word: 替える,
      also: [換える, 代える],
      kana: かえる,
      conj: ichidan,
      is: altering,
      en: exchange,
      frame: { ga: agent, wo: entity, ni?: entity },
      marks: { ni: for },
    }
  - {
      word: 取り替える,
      also: [取り換える],
      kana: とりかえる,
      conj: ichidan,
      is: altering,
      en: replace,
      frame: { ga: agent, wo: entity, ni?: entity },
      marks: { ni: with },
    }
  - {
      word: 差し替える,
      kana: さしかえる,
      conj: ichidan,
      is: altering,
      en: replace,
      frame: { ga: agent, wo: entity, ni?: entity },
      marks: { ni: with },
    }
  - {
      word: 入れ替える,
      kana: いれかえる,
      conj: ichidan,
      is: altering,
      en: swap,
      frame: { ga: agent, wo: entity, ni?: entity },
      marks: { ni: with },
    }
  - {
      word: 切り替える,
      kana: きりかえる,
      conj: ichidan,
      is: altering,
      en: switch,
      frame: { ga: agent, wo: entity, ni?: entity },
    }
  - { word: 直す, kana: なおす, conj: godan, is: altering, en: fix, frame: { ga: agent, wo: entity, ni?: entity } }
  - {
      word: 改める,
      kana: あらためる,
      conj: ichidan,
      is: altering,
      en: revise,
      frame: { ga: agent, wo: entity, ni?: entity },
    }
  - { word: ずらす, conj: godan, is: altering, en: shift, frame: { ga: agent, wo: entity, ni?: entity } }
  - {
      word: 延ばす,
      also: [伸ばす],
      kana: のばす,
      conj: godan,
      is: altering,
      en: extend,
      frame: { ga: agent, wo: entity, ni?: entity },
    }
  - {
      word: 早める,
      kana: はやめる,
      conj: ichidan,
      is: altering,
      en: bring forward,
      frame: { ga: agent, wo: entity, ni?: entity },
    }
  - {
      word: 遅らせる,
      kana: おくらせる,
      conj: ichidan,
      is: altering,
      en: delay,
      frame: { ga: agent, wo: entity, ni?: entity },
    }
  - {
      word: 繰り上げる,
      kana: くりあげる,
      conj: ichidan,
      is: altering,
      en: move up,
      frame: { ga: agent, wo: entity, ni?: entity },
    }
  - {
      word: 増やす,
      kana: ふやす,
      conj: godan,
      is: altering,
      en: increase,
      frame: { ga: agent, wo: entity, ni?: entity },
    }
  - { word: 減らす, kana: へらす, conj: godan, is: altering, en: reduce, frame: { ga: agent, wo: entity, ni?: entity } }
  - {
      word: 下げる,
      kana: さげる,
      conj: ichidan,
      is: altering,
      en: lower,
      frame: { ga: agent, wo: entity, ni?: entity },
    }
  - { word: 移す, kana: うつす, conj: godan, is: altering, en: move, frame: { ga: agent, wo: entity, ni?: entity } }
  - {
      word: 加える,
      kana: くわえる,
      conj: ichidan,
      is: altering,
      en: add,
      frame: { ga: agent, wo: entity, ni?: entity },
    }
  - { word: 足す, kana: たす, conj: godan, is: altering, en: add, frame: { ga: agent, wo: entity, ni?: entity } }
  - {
      word: 付け加える,
      kana: つけくわえる,
      conj: ichidan,
      is: altering,
      en: add,
      frame: { ga: agent, wo: entity, ni?: entity },
    }
  - {
      word: 合わせる,
      kana: あわせる,
      conj: ichidan,
      is: altering,
      en: adjust,
      frame: { ga: agent, wo: entity, ni?: entity },
    }
  - {
      word: 広げる,
      kana: ひろげる,
      conj: ichidan,
      is: altering,
      en: spread,
      frame: { ga: agent, wo: entity, ni?: entity },
    }
  - {
      word: 縮める,
      kana: ちぢめる,
      conj: ichidan,
      is: altering,
      en: shorten,
      frame: { ga: agent, wo: entity, ni?: entity },
    }
  - {
      word: 詰める,
      kana: つめる,
      conj: ichidan,
      is: altering,
      en: pack,
      frame: { ga: agent, wo: entity, ni?: entity },
      marks: { ni: into },
    }
  - { word: やり直す, kana: やりなおす, conj: godan, is: altering, en: redo, frame: { ga: agent, wo: entity } }
  - { word: 引く, kana: ひく, conj: godan, is: altering, en: subtract, frame: { ga: agent, wo: entity } }
  - { word: 揃える, kana: そろえる, conj: ichidan, is: preparing, en: get together, frame: { ga: agent, wo: entity } }
  - { word: 整える, kana: ととのえる, conj: ichidan, is: preparing, en: arrange, frame: { ga: agent, wo: entity } }
  - {
      word: 備える,
      kana: そなえる,
      conj: ichidan,
      is: preparing,
      en: prepare,
      frame: { ga: agent, wo?: entity, ni?: entity },
      marks: { ni: for },
    }
  - { word: 設ける, kana: もうける, conj: ichidan, is: preparing, en: set up, frame: { ga: agent, wo: entity } }
  - { word: 組む, kana: くむ, conj: godan, is: preparing, en: put together, frame: { ga: agent, wo: entity } }
  - { word: 立てる, kana: たてる, conj: ichidan, is: preparing, en: make, frame: { ga: agent, wo: entity } }
  - {
      word: 打ち合わせる,
      kana: うちあわせる,
      conj: ichidan,
      is: preparing,
      en: arrange,
      frame: { ga: agent, wo?: entity },
    }
  - {
      word: 片付ける,
      also: [片づける],
      kana: かたづける,
      conj: ichidan,
      is: preparing,
      en: tidy up,
      frame: { ga: agent, wo: entity },
    }
  - { word: 揃う, kana: そろう, conj: godan, is: preparing, en: be complete, frame: { ga: entity } }
  - { word: 整う, kana: ととのう, conj: godan, is: preparing, en: be ready, frame: { ga: entity } }
  # Doing, making and handling
  - { word: やる, conj: godan, is: action, en: do, frame: { ga: agent, wo: entity } }
  - { word: 行う, also: [行なう], kana: おこなう, conj: godan, is: action, en: hold, frame: { ga: agent, wo: entity } }
  - { word: 進める, kana: すすめる, conj: ichidan, is: action, en: proceed with, frame: { ga: agent, wo: entity } }
  - { word: 続ける, kana: つづける, conj: ichidan, is: action, en: continue, frame: { ga: agent, wo: entity } }
  - { word: 扱う, kana: あつかう, conj: godan, is: action, en: handle, frame: { ga: agent, wo: entity } }
  - { word: 取り扱う, kana: とりあつかう, conj: godan, is: action, en: handle, frame: { ga: agent, wo: entity } }
  - { word: 守る, kana: まもる, conj: godan, is: action, en: keep, frame: { ga: agent, wo: entity } }
  - { word: 防ぐ, kana: ふせぐ, conj: godan, is: action, en: prevent, frame: { ga: agent, wo: entity } }
  - {
      word: 務める,
      kana: つとめる,
      conj: ichidan,
      is: action,
      en: serve,
      frame: { ga: agent, wo: entity },
      marks: { wo: as },
    }
  - {
      word: 受け持つ,
      kana: うけもつ,
      conj: godan,
      is: action,
      en: be in charge,
      frame: { ga: agent, wo: entity },
      marks: { wo: of },
    }
  - {
      word: 取り組む,
      kana: とりくむ,
      conj: godan,
      is: action,
      en: work,
      frame: { ga: agent, ni: entity },
      marks: { ni: "on" },
    }
  - {
      word: 従う,
      kana: したがう,
      conj: godan,
      is: action,
      en: follow,
      frame: { ga: agent, ni: entity },
      marks: { ni: "" },
    }
  - { word: 応じる, kana: おうじる, conj: ichidan, is: action, en: respond, frame: { ga: agent, ni: entity } }
  - {
      word: 頑張る,
      kana: がんばる,
      conj: godan,
      is: action,
      en: "do one's best",
      frame: { ga: agent, wo?: event },
      marks: { wo: in },
    }
  - {
      word: 努める,
      kana: つとめる,
      conj: ichidan,
      is: action,
      en: strive,
      frame: { ga: agent, ni?: event },
      marks: { ni: for },
    }
  - {
      word: 勝つ,
      kana: かつ,
      conj: godan,
      is: action,
      en: win,
      frame: { ga: agent, ni?: agent|event },
      marks: { ni: "" },
    }
  - { word: 負ける, kana: まける, conj: ichidan, is: action, en: lose, frame: { ga: agent, ni?: agent|event } }
  - {
      word: 受かる,
      kana: うかる,
      conj: godan,
      is: action,
      en: pass,
      frame: { ga: agent, ni?: event|organization },
      marks: { ni: "" },
    }
  - {
      word: 生かす,
      also: [活かす],
      kana: いかす,
      conj: godan,
      is: action,
      en: make use of,
      frame: { ga: agent, wo: entity },
    }
  - {
      word: 兼ねる,
      kana: かねる,
      conj: ichidan,
      is: action,
      en: double,
      frame: { ga: entity, wo: entity },
      marks: { wo: as },
    }
  - { word: 作る, also: [造る], kana: つくる, conj: godan, is: making, en: make, frame: { ga: agent, wo: entity } }
  - { word: 建てる, kana: たてる, conj: ichidan, is: making, en: build, frame: { ga: agent, wo: place } }
  - { word: 組み立てる, kana: くみたてる, conj: ichidan, is: making, en: assemble, frame: { ga: agent, wo: thing } }
  - { word: 仕上げる, kana: しあげる, conj: ichidan, is: making, en: finish, frame: { ga: agent, wo: entity } }
  - { word: 縫う, kana: ぬう, conj: godan, is: making, en: sew, frame: { ga: agent, wo: thing } }
  - { word: 編む, kana: あむ, conj: godan, is: making, en: knit, frame: { ga: agent, wo: thing } }
  - {
      word: 植える,
      kana: うえる,
      conj: ichidan,
      is: making,
      en: plant,
      frame: { ga: agent, wo: thing, ni?: place|thing },
      marks: { ni: in },
    }
  - { word: 育てる, kana: そだてる, conj: ichidan, is: making, en: raise, frame: { ga: agent, wo: entity } }
  - { word: 焼く, kana: やく, conj: godan, is: making, en: grill, frame: { ga: agent, wo: thing } }
  - { word: 煮る, kana: にる, conj: ichidan, is: making, en: simmer, frame: { ga: agent, wo: thing } }
  - { word: ゆでる, also: [茹でる], conj: ichidan, is: making, en: boil, frame: { ga: agent, wo: thing } }
  - { word: 炊く, kana: たく, conj: godan, is: making, en: cook, frame: { ga: agent, wo: thing } }
  - { word: 炒める, kana: いためる, conj: ichidan, is: making, en: fry, frame: { ga: agent, wo: thing } }
  - { word: 揚げる, kana: あげる, conj: ichidan, is: making, en: deep-fry, frame: { ga: agent, wo: thing } }
  - { word: 蒸す, kana: むす, conj: godan, is: making, en: steam, frame: { ga: agent, wo: thing } }
  - { word: 沸かす, kana: わかす, conj: godan, is: making, en: boil, frame: { ga: agent, wo: thing } }
  - {
      word: 温める,
      also: [暖める],
      kana: あたためる,
      conj: ichidan,
      is: making,
      en: warm up,
      frame: { ga: agent, wo: thing|place },
    }
  - { word: 冷やす, kana: ひやす, conj: godan, is: making, en: chill, frame: { ga: agent, wo: thing } }
  - { word: 冷ます, kana: さます, conj: godan, is: making, en: cool, frame: { ga: agent, wo: thing } }
  - { word: 混ぜる, kana: まぜる, conj: ichidan, is: making, en: mix, frame: { ga: agent, wo: thing } }
  - { word: 刻む, kana: きざむ, conj: godan, is: making, en: chop, frame: { ga: agent, wo: thing } }
  - { word: むく, also: [剥く], conj: godan, is: making, en: peel, frame: { ga: agent, wo: thing } }
  - { word: 注ぐ, kana: そそぐ, conj: godan, is: making, en: pour, frame: { ga: agent, wo: thing } }
  - { word: 盛る, kana: もる, conj: godan, is: making, en: serve, frame: { ga: agent, wo: thing } }
  - {
      word: 置く,
      kana: おく,
      conj: godan,
      is: handling,
      en: put,
      frame: { ga: agent, wo: thing, ni?: thing|place },
      marks: { ni: "on" },
    }
  - {
      word: 入れる,
      kana: いれる,
      conj: ichidan,
      is: handling,
      en: put,
      frame: { ga: agent, wo: entity, ni: entity },
      marks: { ni: in },
    }
  - {
      word: つける,
      also: [付ける],
      conj: ichidan,
      is: handling,
      en: attach,
      frame: { ga: agent, wo: entity, ni?: entity },
      marks: { ni: to },
    }
  - {
      word: 貼る,
      also: [張る],
      kana: はる,
      conj: godan,
      is: handling,
      en: stick,
      frame: { ga: agent, wo: thing, ni?: thing|place },
      marks: { ni: "on" },
    }
  - {
      word: 塗る,
      kana: ぬる,
      conj: godan,
      is: handling,
      en: apply,
      frame: { ga: agent, wo: thing, ni?: thing|place },
      marks: { ni: "on" },
    }
  - {
      word: 敷く,
      kana: しく,
      conj: godan,
      is: handling,
      en: lay out,
      frame: { ga: agent, wo: thing, ni?: thing|place },
      marks: { ni: "on" },
    }
  - {
      word: 並べる,
      kana: ならべる,
      conj: ichidan,
      is: handling,
      en: line up,
      frame: { ga: agent, wo: thing, ni?: thing|place },
      marks: { ni: "on" },
    }
  - {
      word: 積む,
      kana: つむ,
      conj: godan,
      is: handling,
      en: load,
      frame: { ga: agent, wo: thing, ni?: thing|place },
      marks: { ni: "on" },
    }
  - {
      word: 重ねる,
      kana: かさねる,
      conj: ichidan,
      is: handling,
      en: stack,
      frame: { ga: agent, wo: entity, ni?: thing|place },
      marks: { ni: "on" },
    }
  - {
      word: 飾る,
      kana: かざる,
      conj: godan,
      is: handling,
      en: display,
      frame: { ga: agent, wo: thing, ni?: thing|place },
      marks: { ni: "on" },
    }
  - {
      word: 挟む,
      kana: はさむ,
      conj: godan,
      is: handling,
      en: insert,
      frame: { ga: agent, wo: thing, ni?: thing|place },
      marks: { ni: in },
    }
  - {
      word: 差す,
      also: [挿す],
      kana: さす,
      conj: godan,
      is: handling,
      en: insert,
      frame: { ga: agent, wo: thing, ni?: thing|place },
      marks: { ni: in },
    }
  - {
      word: 差し込む,
      kana: さしこむ,
      conj: godan,
      is: handling,
      en: plug,
      frame: { ga: agent, wo: thing, ni?: thing|place },
      marks: { ni: into },
    }
  - {
      word: 取り付ける,
      kana: とりつける,
      conj: ichidan,
      is: handling,
      en: install,
      frame: { ga: agent, wo: thing, ni?: thing|place },
      marks: { ni: "on" },
    }
  - {
      word: 添える,
      kana: そえる,
      conj: ichidan,
      is: handling,
      en: attach,
      frame: { ga: agent, wo: thing|information, ni?: entity },
      marks: { ni: to },
    }
  - {
      word: しまう,
      conj: godan,
      is: handling,
      en: put away,
      frame: { ga: agent, wo: thing, ni?: thing|place },
      marks: { ni: in },
    }
  - {
      word: 包む,
      kana: つつむ,
      conj: godan,
      is: handling,
      en: wrap,
      frame: { ga: agent, wo: thing, ni?: thing|place },
      marks: { ni: in },
    }
  - {
      word: 巻く,
      kana: まく,
      conj: godan,
      is: handling,
      en: wind,
      frame: { ga: agent, wo: thing, ni?: thing|place },
      marks: { ni: "on" },
    }
  - {
      word: 当てる,
      kana: あてる,
      conj: ichidan,
      is: handling,
      en: apply,
      frame: { ga: agent, wo: entity, ni?: entity },
      marks: { ni: to },
    }
  - {
      word: 残す,
      kana: のこす,
      conj: godan,
      is: handling,
      en: leave,
      frame: { ga: agent, wo: entity, ni?: entity },
      marks: { ni: in },
    }
  - {
      word: 止める,
      also: [停める],
      kana: とめる,
      conj: ichidan,
      is: handling,
      en: stop,
      frame: { ga: agent, wo: entity, ni?: thing|place },
      marks: { ni: at },
    }
  - {
      word: 捨てる,
      kana: すてる,
      conj: ichidan,
      is: handling,
      en: throw away,
      frame: { ga: agent, wo: thing, ni?: thing|place },
      marks: { ni: in },
    }
  - {
      word: 落とす,
      kana: おとす,
      conj: godan,
      is: handling,
      en: drop,
      frame: { ga: agent, wo: entity, ni?: thing|place },
      marks: { ni: "on" },
    }
  - {
      word: 埋める,
      kana: うめる,
      conj: ichidan,
      is: handling,
      en: fill,
      frame: { ga: agent, wo: entity, ni?: thing|place },
      marks: { ni: "on" },
    }
  - {
      word: 通す,
      kana: とおす,
      conj: godan,
      is: handling,
      en: show in,
      frame: { ga: agent, wo: entity, ni?: thing|place },
      marks: { ni: to },
    }
  - {
      word: 向ける,
      kana: むける,
      conj: ichidan,
      is: handling,
      en: turn,
      frame: { ga: agent, wo: entity, ni?: entity },
      marks: { ni: to },
    }
  - {
      word: こぼす,
      conj: godan,
      is: handling,
      en: spill,
      frame: { ga: agent, wo: thing, ni?: thing|place },
      marks: { ni: "on" },
    }
  - {
      word: ぶつける,
      conj: ichidan,
      is: handling,
      en: bump,
      frame: { ga: agent, wo: thing, ni?: thing|place },
      marks: { ni: against },
    }
  - {
      word: 隠す,
      kana: かくす,
      conj: godan,
      is: handling,
      en: hide,
      frame: { ga: agent, wo: entity, ni?: thing|place },
      marks: { ni: in },
    }
  - { word: ためる, also: [貯める, 溜める], conj: ichidan, is: handling, en: save, frame: { ga: agent, wo: entity } }
  - { word: 使う, kana: つかう, conj: godan, is: handling, en: use, frame: { ga: agent, wo: entity } }
  - { word: 用いる, kana: もちいる, conj: ichidan, is: handling, en: use, frame: { ga: agent, wo: entity } }
  - { word: 開ける, kana: あける, conj: ichidan, is: handling, en: open, frame: { ga: agent, wo: thing|place } }
  - { word: 開く, kana: ひらく, conj: godan, is: handling, en: open, frame: { ga: entity, wo?: entity } }
  - { word: 閉める, kana: しめる, conj: ichidan, is: handling, en: close, frame: { ga: agent, wo: thing|place } }
  - { word: 閉じる, kana: とじる, conj: ichidan, is: handling, en: close, frame: { ga: agent, wo: entity } }
  - { word: 締める, kana: しめる, conj: ichidan, is: handling, en: fasten, frame: { ga: agent, wo: thing } }
  - { word: 押す, kana: おす, conj: godan, is: handling, en: press, frame: { ga: agent, wo: thing } }
  - { word: 引っ張る, kana: ひっぱる, conj: godan, is: handling, en: pull, frame: { ga: agent, wo: thing } }
  - { word: 切る, kana: きる, conj: godan, is: handling, en: cut, frame: { ga: agent, wo: entity } }
  - { word: 切り取る, kana: きりとる, conj: godan, is: handling, en: cut out, frame: { ga: agent, wo: thing } }
  - { word: 消す, kana: けす, conj: godan, is: handling, en: turn off, frame: { ga: agent, wo: entity } }
  - { word: 抜く, kana: ぬく, conj: godan, is: handling, en: take out, frame: { ga: agent, wo: entity } }
  - { word: 取り出す, kana: とりだす, conj: godan, is: handling, en: take out, frame: { ga: agent, wo: thing } }
  - { word: 取り外す, kana: とりはずす, conj: godan, is: handling, en: remove, frame: { ga: agent, wo: thing } }
  - {
      word: 取り込む,
      kana: とりこむ,
      conj: godan,
      is: handling,
      en: take in,
      frame: { ga: agent, wo: thing|information },
    }
  - { word: 動かす, kana: うごかす, conj: godan, is: handling, en: move, frame: { ga: agent, wo: entity } }
  - { word: 持ち上げる, kana: もちあげる, conj: ichidan, is: handling, en: lift, frame: { ga: agent, wo: thing } }
  - {
      word: 持ち歩く,
      kana: もちあるく,
      conj: godan,
      is: handling,
      en: carry around,
      frame: { ga: agent, wo: thing|money },
    }
  - { word: 握る, kana: にぎる, conj: godan, is: handling, en: grip, frame: { ga: agent, wo: thing } }
  - { word: つかむ, also: [掴む], conj: godan, is: handling, en: grab, frame: { ga: agent, wo: thing } }
  - { word: 捕まえる, kana: つかまえる, conj: ichidan, is: handling, en: catch, frame: { ga: agent, wo: agent|thing } }
  - {
      word: 触る,
      kana: さわる,
      conj: godan,
      is: handling,
      en: touch,
      frame: { ga: agent, wo?: thing, ni?: thing },
      marks: { ni: "" },
    }
  - {
      word: 触れる,
      kana: ふれる,
      conj: ichidan,
      is: handling,
      en: touch,
      frame: { ga: agent, ni?: entity },
      marks: { ni: "" },
    }
  - { word: たたく, also: [叩く], conj: godan, is: handling, en: knock, frame: { ga: agent, wo: agent|thing } }
  - { word: 投げる, kana: なげる, conj: ichidan, is: handling, en: throw, frame: { ga: agent, wo: thing } }
  - { word: 蹴る, kana: ける, conj: godan, is: handling, en: kick, frame: { ga: agent, wo: thing } }
  - {
      word: 踏む,
      kana: ふむ,
      conj: godan,
      is: handling,
      en: step,
      frame: { ga: agent, wo: thing },
      marks: { wo: "on" },
    }
  - { word: 振る, kana: ふる, conj: godan, is: handling, en: shake, frame: { ga: agent, wo: thing } }
  - { word: 折る, kana: おる, conj: godan, is: handling, en: fold, frame: { ga: agent, wo: thing } }
  - { word: 曲げる, kana: まげる, conj: ichidan, is: handling, en: bend, frame: { ga: agent, wo: thing } }
  - { word: たたむ, also: [畳む], conj: godan, is: handling, en: fold, frame: { ga: agent, wo: thing } }
  - { word: 結ぶ, kana: むすぶ, conj: godan, is: handling, en: tie, frame: { ga: agent, wo: entity } }
  - { word: 破る, kana: やぶる, conj: godan, is: handling, en: tear, frame: { ga: agent, wo: entity } }
  - { word: 割る, kana: わる, conj: godan, is: handling, en: break, frame: { ga: agent, wo: thing|money } }
  - { word: 壊す, kana: こわす, conj: godan, is: handling, en: break, frame: { ga: agent, wo: thing } }
  - { word: 汚す, kana: よごす, conj: godan, is: handling, en: dirty, frame: { ga: agent, wo: thing|place } }
  - { word: なくす, also: [無くす, 失くす], conj: godan, is: handling, en: lose, frame: { ga: agent, wo: entity } }
  - { word: 失う, kana: うしなう, conj: godan, is: handling, en: lose, frame: { ga: agent, wo: entity } }
  - { word: 洗う, kana: あらう, conj: godan, is: handling, en: wash, frame: { ga: agent, wo: thing } }
  - { word: 拭く, kana: ふく, conj: godan, is: handling, en: wipe, frame: { ga: agent, wo: thing|place } }
  - { word: 掃く, kana: はく, conj: godan, is: handling, en: sweep, frame: { ga: agent, wo: thing|place } }
  - { word: 磨く, kana: みがく, conj: godan, is: handling, en: polish, frame: { ga: agent, wo: thing } }
  - { word: 干す, kana: ほす, conj: godan, is: handling, en: hang out, frame: { ga: agent, wo: thing } }
  - { word: 乾かす, kana: かわかす, conj: godan, is: handling, en: dry, frame: { ga: agent, wo: thing } }
  - { word: 鳴らす, kana: ならす, conj: godan, is: handling, en: ring, frame: { ga: agent, wo: thing } }
  - {
      word: 指す,
      kana: さす,
      conj: godan,
      is: handling,
      en: point,
      frame: { ga: agent, wo: entity },
      marks: { wo: to },
    }
  - { word: 囲む, kana: かこむ, conj: godan, is: handling, en: circle, frame: { ga: agent, wo: entity } }
  - { word: はがす, also: [剥がす], conj: godan, is: handling, en: peel off, frame: { ga: agent, wo: thing } }
  - { word: 剃る, kana: そる, conj: godan, is: handling, en: shave, frame: { ga: agent, wo: thing } }
  - { word: ひねる, also: [捻る], conj: godan, is: handling, en: twist, frame: { ga: agent, wo: thing } }
  - { word: 抱く, kana: だく, conj: godan, is: handling, en: hold, frame: { ga: agent, wo: agent|thing } }
  - { word: 着る, kana: きる, conj: ichidan, is: handling, en: wear, frame: { ga: agent, wo: thing } }
  - { word: 履く, kana: はく, conj: godan, is: handling, en: wear, frame: { ga: agent, wo: thing } }
  - { word: かぶる, also: [被る], conj: godan, is: handling, en: wear, frame: { ga: agent, wo: thing } }
  - { word: 脱ぐ, kana: ぬぐ, conj: godan, is: handling, en: take off, frame: { ga: agent, wo: thing } }
  - {
      word: 着替える,
      kana: きがえる,
      conj: ichidan,
      is: handling,
      en: change clothes,
      frame: { ga: agent, wo?: thing, ni?: thing },
      marks: { wo: from, ni: into },
    }
  - { word: 食べる, kana: たべる, conj: ichidan, is: consuming, en: eat, frame: { ga: agent, wo: food } }
  - { word: 飲む, kana: のむ, conj: godan, is: consuming, en: drink, frame: { ga: agent, wo: food|substance|goods } }
  - { word: 食う, kana: くう, conj: godan, is: consuming, en: eat, frame: { ga: agent, wo: food } }
  - { word: 吸う, kana: すう, conj: godan, is: consuming, en: smoke, frame: { ga: agent, wo?: thing } }
  - { word: 噛む, kana: かむ, conj: godan, is: consuming, en: bite, frame: { ga: agent, wo: thing } }
  - { word: 飲み込む, kana: のみこむ, conj: godan, is: consuming, en: swallow, frame: { ga: agent, wo: thing } }
  - { word: 味わう, kana: あじわう, conj: godan, is: consuming, en: taste, frame: { ga: agent, wo: entity } }
  - { word: なめる, also: [舐める], conj: ichidan, is: consuming, en: lick, frame: { ga: agent, wo: thing } }
  - { word: 手伝う, kana: てつだう, conj: godan, is: helping, en: help, frame: { ga: agent, wo: agent|event } }
  - { word: 助ける, kana: たすける, conj: ichidan, is: helping, en: help, frame: { ga: agent, wo: agent } }
  - { word: 支える, kana: ささえる, conj: ichidan, is: helping, en: support, frame: { ga: agent, wo: entity } }
  - { word: 治す, kana: なおす, conj: godan, is: helping, en: cure, frame: { ga: agent, wo: entity } }
  - {
      word: 役立つ,
      kana: やくだつ,
      conj: godan,
      is: helping,
      en: be useful,
      frame: { ga: entity, ni?: entity },
      marks: { ni: for },
    }
  - {
      word: 効く,
      kana: きく,
      conj: godan,
      is: helping,
      en: work,
      frame: { ga: entity, ni?: entity },
      marks: { ni: "on" },
    }
  - {
      word: 頼る,
      kana: たよる,
      conj: godan,
      is: helping,
      en: rely,
      frame: { ga: agent, ni: entity },
      marks: { ni: "on" },
    }
  - { word: 励ます, kana: はげます, conj: godan, is: helping, en: encourage, frame: { ga: agent, wo: agent } }
  - { word: 見舞う, kana: みまう, conj: godan, is: helping, en: visit, frame: { ga: agent, wo: person } }
  - { word: 雇う, kana: やとう, conj: godan, is: helping, en: hire, frame: { ga: agent, wo: person } }
  - { word: もてなす, conj: godan, is: helping, en: entertain, frame: { ga: agent, wo: agent } }
  # Daily life and health
  - {
      word: 泊まる,
      also: [泊る],
      kana: とまる,
      conj: godan,
      is: staying,
      en: stay,
      frame: { ga: agent, ni: lodging|room|home|region },
      marks: { ni: at },
    }
  - {
      word: 泊める,
      kana: とめる,
      conj: ichidan,
      is: staying,
      en: put up,
      frame: { ga: agent, wo: person, ni?: place },
      marks: { ni: at },
    }
  - { word: 住む, kana: すむ, conj: godan, is: staying, en: live, frame: { ga: agent, ni: place }, marks: { ni: in } }
  - {
      word: 暮らす,
      kana: くらす,
      conj: godan,
      is: staying,
      en: live,
      frame: { ga: agent, ni?: place },
      marks: { ni: in },
    }
  - { word: 過ごす, kana: すごす, conj: godan, is: staying, en: spend, frame: { ga: agent, wo?: time } }
  - {
      word: とどまる,
      also: [留まる],
      conj: godan,
      is: staying,
      en: remain,
      frame: { ga: agent, ni?: place },
      marks: { ni: in },
    }
  - { word: くつろぐ, conj: godan, is: staying, en: relax, frame: { ga: agent } }
  - { word: 待つ, kana: まつ, conj: godan, is: waiting, en: wait, frame: { ga: agent, wo: entity }, marks: { wo: for } }
  - { word: 待たせる, kana: またせる, conj: ichidan, is: waiting, en: keep waiting, frame: { ga: agent, wo: agent } }
  - {
      word: 会う,
      kana: あう,
      conj: godan,
      is: meeting-someone,
      en: meet,
      frame: { ga: agent, ni: person },
      marks: { ni: "" },
    }
  - {
      word: 出会う,
      kana: であう,
      conj: godan,
      is: meeting-someone,
      en: meet,
      frame: { ga: agent, ni: agent },
      marks: { ni: "" },
    }
  - { word: 待ち合わせる, kana: まちあわせる, conj: ichidan, is: meeting-someone, en: meet up, frame: { ga: agent } }
  - { word: 迎える, kana: むかえる, conj: ichidan, is: meeting-someone, en: meet, frame: { ga: agent, wo: agent|time } }
  - { word: 出迎える, kana: でむかえる, conj: ichidan, is: meeting-someone, en: greet, frame: { ga: agent, wo: agent } }
  - { word: 別れる, kana: わかれる, conj: ichidan, is: meeting-someone, en: part, frame: { ga: agent } }
  - {
      word: 付き合う,
      kana: つきあう,
      conj: godan,
      is: meeting-someone,
      en: go along,
      frame: { ga: agent, ni?: agent|event },
      marks: { ni: with },
    }
  - { word: 知り合う, kana: しりあう, conj: godan, is: meeting-someone, en: get acquainted, frame: { ga: agent } }
  - { word: 働く, kana: はたらく, conj: godan, is: living, en: work, frame: { ga: agent } }
  - {
      word: 勤める,
      kana: つとめる,
      conj: ichidan,
      is: living,
      en: work,
      frame: { ga: agent, ni?: organization|place },
      marks: { ni: for },
    }
  - { word: 寝る, kana: ねる, conj: ichidan, is: living, en: sleep, frame: { ga: agent } }
  - { word: 眠る, kana: ねむる, conj: godan, is: living, en: sleep, frame: { ga: agent } }
  - { word: 起きる, kana: おきる, conj: ichidan, is: living, en: get up, frame: { ga: agent|event|symptom } }
  - { word: 起こす, kana: おこす, conj: godan, is: living, en: wake, frame: { ga: agent, wo: entity } }
  - { word: 覚める, kana: さめる, conj: ichidan, is: living, en: wake up, frame: { ga: agent|thing } }
  - { word: 浴びる, kana: あびる, conj: ichidan, is: living, en: take, frame: { ga: agent, wo: entity } }
  - { word: 遊ぶ, kana: あそぶ, conj: godan, is: living, en: play, frame: { ga: agent } }
  - { word: 泳ぐ, kana: およぐ, conj: godan, is: living, en: swim, frame: { ga: agent } }
  - { word: 歌う, kana: うたう, conj: godan, is: living, en: sing, frame: { ga: agent, wo?: abstract|event } }
  - { word: 踊る, kana: おどる, conj: godan, is: living, en: dance, frame: { ga: agent } }
  - { word: 弾く, kana: ひく, conj: godan, is: living, en: play, frame: { ga: agent, wo: thing|information } }
  - {
      word: 釣る,
      kana: つる,
      conj: godan,
      is: living,
      en: fish,
      frame: { ga: agent, wo?: agent|food },
      marks: { wo: for },
    }
  - { word: 飼う, kana: かう, conj: godan, is: living, en: keep, frame: { ga: agent, wo: animal } }
  - { word: 生きる, kana: いきる, conj: ichidan, is: living, en: live, frame: { ga: agent } }
  - { word: 生まれる, kana: うまれる, conj: ichidan, is: living, en: be born, frame: { ga: entity } }
  - {
      word: 産む,
      also: [生む],
      kana: うむ,
      conj: godan,
      is: living,
      en: give birth,
      frame: { ga: agent, wo?: agent },
      marks: { wo: to },
    }
  - { word: 育つ, kana: そだつ, conj: godan, is: living, en: grow up, frame: { ga: agent|plant } }
  - { word: 死ぬ, kana: しぬ, conj: godan, is: living, en: die, frame: { ga: agent } }
  - { word: 亡くなる, kana: なくなる, conj: godan, is: living, en: pass away, frame: { ga: agent } }
  - { word: 騒ぐ, kana: さわぐ, conj: godan, is: living, en: make noise, frame: { ga: agent } }
  - {
      word: 向く,
      kana: むく,
      conj: godan,
      is: living,
      en: face,
      frame: { ga: entity, wo?: place, ni?: entity },
      marks: { ni: "" },
    }
  - { word: 疲れる, kana: つかれる, conj: ichidan, is: state, en: get tired, frame: { ga: agent|thing|symptom } }
  - { word: 痛む, kana: いたむ, conj: godan, is: state, en: hurt, frame: { ga: agent|thing|symptom } }
  - { word: 痛める, kana: いためる, conj: ichidan, is: state, en: hurt, frame: { ga: agent, wo: body-part } }
  - { word: 治る, kana: なおる, conj: godan, is: state, en: get better, frame: { ga: agent|thing|symptom|trouble } }
  - { word: 治まる, also: [収まる], kana: おさまる, conj: godan, is: state, en: subside, frame: { ga: entity } }
  - { word: 腫れる, kana: はれる, conj: ichidan, is: state, en: swell, frame: { ga: agent|thing|symptom } }
  - { word: しびれる, also: [痺れる], conj: ichidan, is: state, en: go numb, frame: { ga: agent|thing|symptom } }
  - { word: 震える, kana: ふるえる, conj: ichidan, is: state, en: tremble, frame: { ga: agent|thing|symptom } }
  - { word: 吐く, kana: はく, conj: godan, is: state, en: vomit, frame: { ga: agent, wo?: thing } }
  - { word: 太る, kana: ふとる, conj: godan, is: state, en: gain weight, frame: { ga: agent } }
  - { word: 痩せる, kana: やせる, conj: ichidan, is: state, en: lose weight, frame: { ga: agent } }
  - { word: 酔う, kana: よう, conj: godan, is: state, en: get drunk, frame: { ga: agent } }
  - { word: 凝る, kana: こる, conj: godan, is: state, en: get stiff, frame: { ga: agent|thing|symptom } }
  - { word: しみる, conj: ichidan, is: state, en: sting, frame: { ga: entity } }
  - { word: かぶれる, conj: ichidan, is: state, en: get a rash, frame: { ga: agent|thing|symptom } }
  - { word: ふらつく, conj: godan, is: state, en: feel unsteady, frame: { ga: agent|thing|symptom } }
  - { word: むくむ, conj: godan, is: state, en: swell, frame: { ga: agent|thing|symptom } }
  - { word: 寝込む, kana: ねこむ, conj: godan, is: state, en: be in bed, frame: { ga: agent } }
  - { word: 長引く, kana: ながびく, conj: godan, is: state, en: drag on, frame: { ga: entity } }
  - { word: 渇く, kana: かわく, conj: godan, is: state, en: get thirsty, frame: { ga: agent|thing|symptom } }
  - { word: 崩す, kana: くずす, conj: godan, is: state, en: upset, frame: { ga: agent, wo: entity } }
  - {
      word: 苦しむ,
      kana: くるしむ,
      conj: godan,
      is: state,
      en: suffer,
      frame: { ga: agent, ni?: entity },
      marks: { ni: from },
    }
  # Change
  - { word: 始まる, kana: はじまる, conj: godan, is: beginning, en: begin, frame: { ga: entity } }
  - { word: 始める, kana: はじめる, conj: ichidan, is: beginning, en: start, frame: { ga: agent, wo: entity } }
  - { word: 起こる, kana: おこる, conj: godan, is: beginning, en: happen, frame: { ga: entity } }
  - { word: 生じる, kana: しょうじる, conj: ichidan, is: beginning, en: arise, frame: { ga: entity } }
  - { word: 現れる, kana: あらわれる, conj: ichidan, is: beginning, en: appear, frame: { ga: entity } }
  - {
      word: 取りかかる,
      kana: とりかかる,
      conj: godan,
      is: beginning,
      en: get started,
      frame: { ga: agent, ni: entity },
      marks: { ni: "on" },
    }
  - { word: 終わる, also: [終る], kana: おわる, conj: godan, is: ending, en: end, frame: { ga: entity, wo?: event } }
  - { word: 終える, kana: おえる, conj: ichidan, is: ending, en: finish, frame: { ga: agent, wo: entity } }
  - { word: 済む, kana: すむ, conj: godan, is: ending, en: be done, frame: { ga: entity } }
  - { word: 済ませる, kana: すませる, conj: ichidan, is: ending, en: finish, frame: { ga: agent, wo: entity } }
  - { word: 済ます, kana: すます, conj: godan, is: ending, en: finish, frame: { ga: agent, wo: entity } }
  - {
      word: 締め切る,
      also: [締切る],
      kana: しめきる,
      conj: godan,
      is: ending,
      en: close,
      frame: { ga: agent, wo: entity },
    }
  - { word: 切れる, kana: きれる, conj: ichidan, is: ending, en: run out, frame: { ga: entity } }
  - {
      word: 切らす,
      kana: きらす,
      conj: godan,
      is: ending,
      en: run out,
      frame: { ga: agent, wo: thing },
      marks: { wo: of },
    }
  - { word: なくなる, also: [無くなる], conj: godan, is: ending, en: run out, frame: { ga: entity } }
  - { word: 消える, kana: きえる, conj: ichidan, is: ending, en: disappear, frame: { ga: entity } }
  - { word: やむ, also: [止む], conj: godan, is: ending, en: stop, frame: { ga: entity } }
  - { word: 過ぎる, kana: すぎる, conj: ichidan, is: ending, en: pass, frame: { ga: entity, wo?: time|place|abstract } }
  - { word: 経つ, kana: たつ, conj: godan, is: ending, en: pass, frame: { ga: time|quantity } }
  - {
      word: 出来上がる,
      also: [でき上がる],
      kana: できあがる,
      conj: godan,
      is: ending,
      en: be ready,
      frame: { ga: entity },
    }
  - { word: 仕上がる, kana: しあがる, conj: godan, is: ending, en: be finished, frame: { ga: entity } }
  - { word: 片付く, also: [片づく], kana: かたづく, conj: godan, is: ending, en: be settled, frame: { ga: entity } }
  - { word: まとまる, conj: godan, is: ending, en: come together, frame: { ga: entity } }
  - { word: 明ける, kana: あける, conj: ichidan, is: ending, en: end, frame: { ga: time|event|abstract } }
  - { word: 暮れる, kana: くれる, conj: ichidan, is: ending, en: get dark, frame: { ga: entity } }
  - { word: 途切れる, kana: とぎれる, conj: ichidan, is: ending, en: break off, frame: { ga: entity } }
  - {
      word: 変わる,
      also: [変る],
      kana: かわる,
      conj: godan,
      is: becoming,
      en: change,
      frame: { ga: entity, ni?: entity },
    }
  - { word: 増える, kana: ふえる, conj: ichidan, is: becoming, en: increase, frame: { ga: entity } }
  - { word: 減る, kana: へる, conj: godan, is: becoming, en: decrease, frame: { ga: entity } }
  - { word: 上がる, kana: あがる, conj: godan, is: becoming, en: go up, frame: { ga: entity, ni?: entity } }
  - { word: 下がる, kana: さがる, conj: godan, is: becoming, en: go down, frame: { ga: entity, ni?: entity } }
  - {
      word: 延びる,
      also: [伸びる],
      kana: のびる,
      conj: ichidan,
      is: becoming,
      en: be extended,
      frame: { ga: entity, ni?: time },
    }
  - {
      word: 早まる,
      kana: はやまる,
      conj: godan,
      is: becoming,
      en: be brought forward,
      frame: { ga: entity, ni?: time },
    }
  - { word: ずれる, conj: ichidan, is: becoming, en: shift, frame: { ga: entity, ni?: time } }
  - { word: 広がる, kana: ひろがる, conj: godan, is: becoming, en: spread, frame: { ga: entity } }
  - { word: 縮む, kana: ちぢむ, conj: godan, is: becoming, en: shrink, frame: { ga: entity } }
  - { word: 開く, kana: あく, conj: godan, is: becoming, en: open, frame: { ga: entity } }
  - { word: 閉まる, kana: しまる, conj: godan, is: becoming, en: close, frame: { ga: entity } }
  - { word: 壊れる, kana: こわれる, conj: ichidan, is: becoming, en: break, frame: { ga: entity } }
  - { word: 割れる, kana: われる, conj: ichidan, is: becoming, en: break, frame: { ga: entity } }
  - { word: 折れる, kana: おれる, conj: ichidan, is: becoming, en: break, frame: { ga: entity } }
  - { word: 破れる, kana: やぶれる, conj: ichidan, is: becoming, en: tear, frame: { ga: entity } }
  - { word: 崩れる, kana: くずれる, conj: ichidan, is: becoming, en: collapse, frame: { ga: entity } }
  - { word: 外れる, kana: はずれる, conj: ichidan, is: becoming, en: come off, frame: { ga: entity } }
  - { word: 直る, kana: なおる, conj: godan, is: becoming, en: be fixed, frame: { ga: entity } }
  - { word: 汚れる, kana: よごれる, conj: ichidan, is: becoming, en: get dirty, frame: { ga: entity } }
  - { word: 濡れる, kana: ぬれる, conj: ichidan, is: becoming, en: get wet, frame: { ga: entity } }
  - { word: 乾く, kana: かわく, conj: godan, is: becoming, en: dry, frame: { ga: entity } }
  - { word: 冷える, kana: ひえる, conj: ichidan, is: becoming, en: get cold, frame: { ga: entity } }
  - { word: 冷める, kana: さめる, conj: ichidan, is: becoming, en: cool down, frame: { ga: entity } }
  - { word: 温まる, also: [暖まる], kana: あたたまる, conj: godan, is: becoming, en: warm up, frame: { ga: entity } }
  - { word: 沸く, kana: わく, conj: godan, is: becoming, en: boil, frame: { ga: entity } }
  - { word: 焼ける, kana: やける, conj: ichidan, is: becoming, en: be baked, frame: { ga: entity } }
  - { word: 燃える, kana: もえる, conj: ichidan, is: becoming, en: burn, frame: { ga: entity } }
  - { word: 溶ける, kana: とける, conj: ichidan, is: becoming, en: melt, frame: { ga: entity } }
  - { word: 凍る, kana: こおる, conj: godan, is: becoming, en: freeze, frame: { ga: entity } }
  - { word: 腐る, kana: くさる, conj: godan, is: becoming, en: go bad, frame: { ga: entity } }
  - { word: 漏れる, kana: もれる, conj: ichidan, is: becoming, en: leak, frame: { ga: entity } }
  - { word: こぼれる, conj: ichidan, is: becoming, en: spill, frame: { ga: entity } }
  - { word: 詰まる, kana: つまる, conj: godan, is: becoming, en: be blocked, frame: { ga: entity } }
  - { word: たまる, also: [溜まる], conj: godan, is: becoming, en: pile up, frame: { ga: entity } }
  - { word: 埋まる, kana: うまる, conj: godan, is: becoming, en: fill up, frame: { ga: entity } }
  - { word: ふさがる, also: [塞がる], conj: godan, is: becoming, en: be taken, frame: { ga: entity } }
  - {
      word: 分かれる,
      kana: わかれる,
      conj: ichidan,
      is: becoming,
      en: be divided,
      frame: { ga: entity, ni?: entity },
      marks: { ni: into },
    }
  - { word: 散らかる, kana: ちらかる, conj: godan, is: becoming, en: get messy, frame: { ga: entity } }
  - { word: はやる, also: [流行る], conj: godan, is: becoming, en: be going around, frame: { ga: entity } }
  - { word: 咲く, kana: さく, conj: godan, is: becoming, en: bloom, frame: { ga: plant } }
  - { word: 散る, kana: ちる, conj: godan, is: becoming, en: fall, frame: { ga: entity } }
  - { word: 枯れる, kana: かれる, conj: ichidan, is: becoming, en: wither, frame: { ga: entity } }
  - { word: 光る, kana: ひかる, conj: godan, is: becoming, en: shine, frame: { ga: entity } }
  - { word: 降る, kana: ふる, conj: godan, is: change, en: fall, frame: { ga: weather|substance } }
  - { word: 吹く, kana: ふく, conj: godan, is: change, en: blow, frame: { ga: weather|substance } }
  - { word: 積もる, kana: つもる, conj: godan, is: change, en: pile up, frame: { ga: weather|substance } }
  - { word: 晴れる, kana: はれる, conj: ichidan, is: change, en: clear up, frame: { ga?: abstract|place|time } }
  - { word: 曇る, kana: くもる, conj: godan, is: change, en: get cloudy, frame: { ga?: abstract|place|time|thing } }
  # States and relations
  - { word: 持つ, kana: もつ, conj: godan, is: having, en: have, frame: { ga: agent, wo: entity } }
  - { word: 抱える, kana: かかえる, conj: ichidan, is: having, en: have, frame: { ga: agent, wo: entity } }
  - { word: 保つ, kana: たもつ, conj: godan, is: having, en: keep, frame: { ga: agent, wo: entity } }
  - { word: 要る, kana: いる, conj: godan, is: needing, en: need, frame: { ga: entity } }
  - { word: 足りる, kana: たりる, conj: ichidan, is: needing, en: be enough, frame: { ga: entity } }
  - { word: 欠ける, kana: かける, conj: ichidan, is: needing, en: be missing, frame: { ga: entity } }
  - {
      word: かかる,
      also: [掛かる],
      conj: godan,
      is: costing,
      en: cost,
      frame: { ga: entity, ni?: entity },
      marks: { ni: for },
    }
  - {
      word: 含む,
      kana: ふくむ,
      conj: godan,
      is: including,
      en: include,
      frame: { ga: entity, wo: entity, ni?: entity },
      marks: { ni: in },
    }
  - {
      word: 含める,
      kana: ふくめる,
      conj: ichidan,
      is: including,
      en: include,
      frame: { ga: agent, wo: entity, ni?: entity },
      marks: { ni: in },
    }
  - {
      word: つく,
      also: [付く],
      conj: godan,
      is: including,
      en: be included,
      frame: { ga: entity, ni: entity },
      marks: { ni: in },
    }
  - {
      word: 載る,
      kana: のる,
      conj: godan,
      is: including,
      en: appear,
      frame: { ga: entity, ni?: document|information },
      marks: { ni: in },
    }
  - {
      word: 伴う,
      kana: ともなう,
      conj: godan,
      is: including,
      en: involve,
      frame: { ga: entity, wo?: entity, ni?: entity },
      marks: { ni: with },
    }
  - {
      word: 残る,
      kana: のこる,
      conj: godan,
      is: existing,
      en: remain,
      frame: { ga: entity, ni?: place|thing },
      marks: { ni: in },
    }
  - { word: 余る, kana: あまる, conj: godan, is: existing, en: be left over, frame: { ga: entity } }
  - { word: 続く, kana: つづく, conj: godan, is: existing, en: continue, frame: { ga: entity } }
  - { word: 空く, kana: あく, conj: godan, is: existing, en: be available, frame: { ga: entity } }
  - { word: すく, conj: godan, is: existing, en: be empty, frame: { ga: entity } }
  - { word: 混む, also: [込む], kana: こむ, conj: godan, is: existing, en: be crowded, frame: { ga: entity } }
  - {
      word: 混み合う,
      also: [込み合う],
      kana: こみあう,
      conj: godan,
      is: existing,
      en: be crowded,
      frame: { ga: entity },
    }
  - { word: 立て込む, kana: たてこむ, conj: godan, is: existing, en: be busy, frame: { ga: entity } }
  - {
      word: 建つ,
      kana: たつ,
      conj: godan,
      is: existing,
      en: stand,
      frame: { ga: place, ni?: place },
      marks: { ni: in },
    }
  - { word: 違う, kana: ちがう, conj: godan, is: state, en: be different, frame: { ga: entity } }
  - { word: 異なる, kana: ことなる, conj: godan, is: state, en: differ, frame: { ga: entity } }
  - { word: 合う, kana: あう, conj: godan, is: state, en: suit, frame: { ga: entity, ni?: entity }, marks: { ni: "" } }
  - {
      word: 似る,
      kana: にる,
      conj: ichidan,
      is: state,
      en: resemble,
      frame: { ga: entity, ni?: entity },
      marks: { ni: "" },
    }
  - {
      word: 似合う,
      kana: にあう,
      conj: godan,
      is: state,
      en: suit,
      frame: { ga: entity, ni?: person },
      marks: { ni: "" },
    }
  - {
      word: 重なる,
      kana: かさなる,
      conj: godan,
      is: state,
      en: overlap,
      frame: { ga: entity, ni?: entity },
      marks: { ni: with },
    }
  - { word: 当たる, kana: あたる, conj: godan, is: state, en: correspond, frame: { ga: entity, ni?: entity } }
  - { word: 当てはまる, kana: あてはまる, conj: godan, is: state, en: apply, frame: { ga: entity, ni?: entity } }
  - {
      word: 関わる,
      kana: かかわる,
      conj: godan,
      is: state,
      en: be involved,
      frame: { ga: entity, ni?: entity },
      marks: { ni: in },
    }
  - {
      word: 基づく,
      kana: もとづく,
      conj: godan,
      is: state,
      en: be based,
      frame: { ga: entity, ni?: entity },
      marks: { ni: "on" },
    }
  - { word: よる, conj: godan, is: state, en: depend, frame: { ga: entity, ni?: entity }, marks: { ni: "on" } }
  - { word: 構う, kana: かまう, conj: godan, is: state, en: mind, frame: { ga?: entity } }
  - {
      word: 差し支える,
      kana: さしつかえる,
      conj: ichidan,
      is: state,
      en: interfere,
      frame: { ga?: entity, ni?: entity },
      marks: { ni: with },
    }
  - { word: 目立つ, kana: めだつ, conj: godan, is: state, en: stand out, frame: { ga: entity } }
  - { word: 優れる, kana: すぐれる, conj: ichidan, is: state, en: be excellent, frame: { ga: entity } }
  - {
      word: 遭う,
      kana: あう,
      conj: godan,
      is: state,
      en: meet,
      frame: { ga: agent, ni: event|abstract },
      marks: { ni: with },
    }
  - { word: におう, also: [匂う, 臭う], conj: godan, is: state, en: smell, frame: { ga: entity } }
