# yaml-language-server: $schema=../schemas/lexicon.json
# Words that everyday Japanese lacks, and everyday words that mean something more exact here.
version: 1
noun:
  - {word: 席, kana: せき, is: seat, en: table}
  - {word: テーブル席, kana: てーぶるせき, is: seat, en: table}
  - {word: 個室, kana: こしつ, is: seat, en: private room}
  - {word: 個室料, kana: こしつりょう, is: fee, en: room charge}
  - {word: 定休日, kana: ていきゅうび, is: date, en: closing day}
verbal-noun:
  - {word: 来店, kana: らいてん, is: coming, en: visit, verb: visit, prefix: ご}
