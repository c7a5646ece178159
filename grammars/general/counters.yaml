# Counters. Numbers up to `upTo` are spoken as one word with the counter, sound changes included.
# `whole` and `last` give irregular readings of a whole number and of a last digit; -1 is 何.
version: 1
counter:
  - {word: 円, kana: えん, is: money, en: yen, unit: amount, last: {4: よえん}}
  - {word: ドル, is: money, en: dollar}
  - {word: 月, kana: がつ, is: date, en: month, unit: month, upTo: 12, whole: {4: しがつ, 7: しちがつ, 9: くがつ}}
  - word: 日
    kana: にち
    is: date
    en: day
    unit: day
    upTo: 31
    whole: {1: ついたち, 2: ふつか, 3: みっか, 5: いつか, 6: むいか, 7: なのか, 8: ようか, 9: ここのか, 10: とおか, 20: はつか}
    last: {4: よっか, 7: しちにち, 9: くにち}
  - {word: 年, kana: ねん, is: date, en: year, upTo: 10, last: {4: よねん}}
  - {word: 時, kana: じ, is: clock-time, en: o'clock, unit: hour, upTo: 24, last: {4: よじ, 7: しちじ, 9: くじ}}
  - {word: 分, kana: ふん, is: period, en: minute, unit: minute, upTo: 60, afterN: ぷん, last: {4: よんぷん}}
  - {word: 秒, kana: びょう, is: period, en: second}
  - {word: 時間, kana: じかん, is: period, en: hour, upTo: 10, last: {4: よじかん, 9: くじかん}}
  - {word: 週間, kana: しゅうかん, is: period, en: week, upTo: 6}
  - {word: か月, also: [ヶ月, カ月, ヵ月, ケ月, 箇月], kana: かげつ, is: period, en: month, upTo: 10}
  - {word: 泊, kana: はく, is: count, en: night, unit: nights, upTo: 10, afterN: ぱく, last: {4: よんぱく}}
  - {word: 人, kana: にん, is: count, en: person, unit: people, upTo: 10, whole: {1: ひとり, 2: ふたり}, last: {4: よにん}}
  - {word: 名, kana: めい, is: count, en: person, unit: people, upTo: 10}
  - {word: つ, is: count, en: one, upTo: 9, whole: {-1: いくつ, 1: ひとつ, 2: ふたつ, 3: みっつ, 4: よっつ, 5: いつつ, 6: むっつ, 7: ななつ, 8: やっつ, 9: ここのつ}}
  - {word: 個, kana: こ, is: count, en: piece, upTo: 10}
  - {word: 枚, kana: まい, is: count, en: sheet, upTo: 10}
  - {word: 部, kana: ぶ, is: count, en: copy, upTo: 10}
  - {word: 冊, kana: さつ, is: count, en: copy, upTo: 10}
  - {word: 通, kana: つう, is: count, en: copy, upTo: 5}
  - {word: 本, kana: ほん, is: count, en: piece, upTo: 10, afterN: ぼん}
  - {word: 杯, kana: はい, is: count, en: cup, upTo: 5, afterN: ばい}
  - {word: 匹, kana: ひき, is: count, en: animal, upTo: 5, afterN: びき}
  - {word: 台, kana: だい, is: count, en: unit, upTo: 5}
  - {word: 件, kana: けん, is: count, en: item, upTo: 10}
  - {word: 点, kana: てん, is: count, en: point, upTo: 5}
  - {word: 室, kana: しつ, is: count, en: room, upTo: 5}
  - {word: 部屋, kana: へや, is: count, en: room, upTo: 3, whole: {1: ひとへや, 2: ふたへや}}
  - {word: 席, kana: せき, is: count, en: seat, upTo: 5}
  - {word: 回, kana: かい, is: count, en: time, upTo: 10}
  - {word: 度, kana: ど, is: measure, en: degree, upTo: 3}
  - {word: 歳, also: [才], kana: さい, is: measure, en: year old, upTo: 10, whole: {20: はたち}}
  - {word: 割, kana: わり, is: measure, en: tenth, upTo: 9}
  - {word: パーセント, also: ['%'], is: measure, en: percent}
  - {word: ページ, is: measure, en: page, upTo: 12}
  - {word: 語, kana: ご, is: measure, en: word}
  - {word: 字, kana: じ, is: measure, en: character}
  - {word: メートル, is: measure, en: metre}
  - {word: センチ, is: measure, en: centimetre}
  - {word: キロ, is: measure, en: kilometre}
  - {word: 階, kana: かい, is: position, en: floor, upTo: 10, afterN: がい}
  - {word: 番, kana: ばん, is: identifier, en: number, upTo: 10}
  - {word: 番線, kana: ばんせん, is: position, en: platform}
  - {word: 号, kana: ごう, is: identifier, en: number}
  - {word: 号室, kana: ごうしつ, is: room, en: room}
  - {word: 丁目, kana: ちょうめ, is: address, en: chome, upTo: 9}
  - {word: 番地, kana: ばんち, is: address, en: block}
