# Thematic roots, which pass their activation to what usually comes up with them, and the roles of procedures.
version: 1
concepts:
  conference: {theme: [registration, registration-fee, programme, venue, paper, banquet, conference-office], roles: {place: venue, attender: participant}}
  registration: {theme: [registration-form, registration-fee, registration-number, name, address, affiliation, phone-number, deadline, applying, sending], roles: {applicant: participant, form: registration-form}}
  registration-form: {theme: [registration, name, address, sending, writing, having, deadline]}
  registration-fee: {theme: [discount, student, member, student-card, proceedings, payment, costing, including]}
  payment: {theme: [registration-fee, payment-method, bank-transfer, credit-card, bank-account, payment-slip, invoice, receipt, bank, deadline, paying], roles: {amount: fee, means: payment-method}}
  paying: {theme: [payment, bank-transfer, credit-card, bank-account, receipt, deadline]}
  cancellation: {theme: [refund, handling-fee, cancellation-form, registration-number, name, cancelling], roles: {of: registration, money: refund}}
  cancelling: {theme: [cancellation, refund, handling-fee, name]}
  amendment: {theme: [change-form, name, address, phone-number, affiliation, registration-number, altering], roles: {of: registration}}
  submission: {theme: [paper, summary, review, result, deadline, language, writing, sending], roles: {of: paper, author: presenter}}
  paper: {theme: [submission, summary, review, result, deadline, proceedings, writing]}
  programme: {theme: [session, talk, presenter, schedule, clock-time, hall, interpreting, beginning, ending]}
  talk: {theme: [session, presenter, slides, presentation-equipment, clock-time, hall], roles: {speaker: presenter, place: hall}}
  venue: {theme: [station, airport, train, bus, taxi, car-park, map, fare, route, going, riding]}
  transport-stop: {theme: [train, bus, taxi, fare, route, riding]}
  hotel: {theme: [guest-room, room-rate, booking, meal, date, staying, reserving], roles: {room: guest-room, price: room-rate}}
  staying: {theme: [hotel, guest-room, room-rate, date]}
  banquet: {theme: [food, companion, fee, clothing, clock-time, attending], roles: {guest: companion}}
  tour: {theme: [bus, route, companion, fee, clock-time, weather, applying], roles: {means: bus}}
