# yaml-language-server: $schema=../schemas/plans.json
version: 1
roles: [caller, office]
office: レストランさくら

# What the office has to find out.
values:
  date: {type: date, noun: 日にち}
  people: {type: people, noun: 人数}
  seating:
    type: choice
    noun: 席
    options: {テーブル席: [テーブル], 個室: []}
  name: {type: name, noun: 名前}

# A goal consists of steps. A step's constraints are the effects of the steps that must come first.
domain:
  book:
    goal: true
    about: [seat, reserving]
    noun: お席のご予約
    wish:
      - {wo: 席, verb: 予約}
      - {wo: 席, verb: 取る, by: office}
    decomposition: [hold-table]
  hold-table:
    action: reserving
    object: seat
    agent: office
    constraints: [date-known, people-known, seating-known, name-known]
    says: {ni: $date, wo: $seating, verb: 用意}

  give-date: {value: date, effects: [date-known]}
  give-people: {value: people, effects: [people-known]}
  give-seating: {value: seating, effects: [seating-known]}
  give-name: {value: name, effects: [name-known]}
