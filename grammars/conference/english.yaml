# How the words of a conference call come out in English.
version: 1
transfer:
  事務局です|会議事務局です|大会事務局です|学会事務局です:
    - {when: '[role=office, ga=[-spoken], mood=statement]', subject: this}
    - {when: '[ga=[-spoken], mood=question]', subject: this}
  会議|大会|学会|国際会議|シンポジウム|会場|懇親会|バンケット|受付|プログラム|予稿集|論文集|ツアー: [{article: the}]
  登録|申し込み|参加|発表|予約|論文|原稿|要旨|キャンセル|支払い: [{when: ['[role=caller, head=cancelling, of=none]', '[role=caller, head=cancellation, of=none]', '[role=caller, head=altering, of=none]', '[role=caller, head=amendment, of=none]', '[role=caller, head=arriving, of=none]'], article: my}]
  出る: [{when: '[ni=[-spoken], wo=[-spoken], ga=person]', en: attend, object: '', drop: [ni]}]
  出す: [{when: '[goal=submit-paper]', en: submit, drop: [ni]}]
  取る: [{when: '[goal=hotel, wo=[-spoken]]', en: book, marks: {ni: for}}]
  返す|戻す: [{when: '[goal=cancel]', en: refund}]
  戻る: [{when: '[goal=cancel, ga=money]', en: be refunded, drop: [ni]}]
  受ける: [{when: '[lemma=承る, aspect=ongoing, de=[+number]]', en: have you down, marks: {de: for}, object: '', tense: present}]
  一般:
    - {when: '[mark=no, head=[word=一般]]', say: regular participants, plural: true}
    - {when: '[kind=copula]', say: a regular participant}
  受付|受け付け: [{when: ['[head=beginning]', '[head=ending]', '[head=[word=締め切る]]', '[head=[word=始まる]]'], en: registration, article: none}]
  (noun): [{when: ['[as=wo, head=cancellation]', '[as=wo, head=amendment]'], article: the}]
  (ni): [{when: 'time[head=amendment]', en: to}]
  募集: [{en: call for papers}]
  落ちる: [{when: '[goal=submit-paper]', en: be rejected}]
  通る: [{when: '[goal=submit-paper]', en: be accepted, object: ''}]
examples:
  - [会議, の, 事務局, A B]
  - [会議, の, 参加費, B for A]
  - [会議, の, 登録, A B]
  - [論文, の, 締め切り, B for A]
  - [論文, の, 題名, B of A]
  - [論文, の, 投稿, A B]
  - [審査, の, 結果, B of A]
  - [発表, の, 時間, B of A]
  - [会場, の, 地図, B of A]
  - [会場, の, 駐車場, B at A]
  - [登録, の, 締め切り, A B]
  - [学会, の, 会員, B of A]
  - [シングル, の, 部屋, A B]
