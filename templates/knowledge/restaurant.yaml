# yaml-language-server: $schema=../schemas/knowledge.json
version: 1

# Each concept hangs under one of the general ones. A theme makes its members likelier to be heard next.
concepts:
  seat: {is: place, theme: [reserving, date, fee]}

# What the office can tell. A simulated caller asks the `question`.
facts:
  closing-day:
    about: [定休日, 休み]
    asks: date
    question: {wa: 定休日, is: いつ}
    say: {wa: 定休日, is: 月曜日}
  room-charge:
    about: [個室料, 個室]
    asks: amount
    question: {wa: 個室料, is: いくら}
    say: {wa: 個室料, is: 2000円}
