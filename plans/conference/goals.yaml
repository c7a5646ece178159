# What a caller wants of a conference office, and the steps that get it done.
version: 1
roles: [caller, office]
domain:
  register:
    goal: true
    about: [registration, registration-form, applying, attending]
    decomposition: [send-form, return-form, give-name, give-affiliation, give-phone]
    effects: [registered]
  send-form: {action: sending, object: registration-form, agent: office, constraints: [address-known], effects: [has-form]}
  return-form: {action: sending, object: registration-form, agent: caller, constraints: [has-form]}

  fee:
    goal: true
    about: [registration-fee, discount]
    decomposition: [tell-fee]
  tell-fee: {value: amount, constraints: [category-known]}
  give-category: {about: [student, member, student-card, academic-society], effects: [category-known]}

  pay:
    goal: true
    about: [paying, payment, payment-method, bank-transfer, credit-card, bank-account, payment-slip, invoice, receipt]
    decomposition: [pay-fee, issue-receipt]
  pay-fee: {action: paying, object: fee, agent: caller, effects: [paid]}
  issue-receipt: {action: transferring, object: certificate, agent: office, constraints: [paid]}

  cancel:
    goal: true
    about: [cancelling, cancellation, cancellation-form, refund]
    decomposition: [find-record, strike-out, give-refund]
  find-record: {action: searching, object: registration, agent: office, constraints: [name-known], effects: [record-found]}
  strike-out: {action: cancelling, object: procedure, agent: office, constraints: [record-found], effects: [cancelled]}
  give-refund: {action: transferring, object: fee, agent: office, constraints: [cancelled]}

  change:
    goal: true
    about: [altering, amendment, change-form]
    decomposition: [find-record, amend-record]
  amend-record: {action: altering, object: information, agent: office, constraints: [record-found]}

  submit-paper:
    goal: true
    about: [submission, paper, summary, review]
    decomposition: [write-paper, send-paper, send-result]
  write-paper: {action: writing, object: publication, agent: caller, effects: [written]}
  send-paper: {action: sending, object: paper, agent: caller, constraints: [written], effects: [submitted]}
  send-result: {action: communicating, object: result, agent: office, constraints: [submitted]}

  program:
    goal: true
    about: [programme, session, talk, presenter, interpreting, presentation-equipment, schedule]
    decomposition: [send-programme, tell-time]
  send-programme: {action: sending, object: programme, agent: office, constraints: [address-known]}
  tell-time: {value: time}

  access:
    goal: true
    about: [transport-stop, vehicle, route, car-park, map, fare, riding]
    decomposition: [go-to-venue]
  go-to-venue: {action: moving, object: venue, agent: caller}

  hotel:
    goal: true
    about: [lodging, guest-room, room-rate, staying]
    decomposition: [book-room, stay]
  book-room: {action: reserving, object: lodging, agent: office, constraints: [name-known, date-known, nights-known]}
  stay: {action: staying, object: lodging, agent: caller}

  social:
    goal: true
    about: [party, trip, companion, food]
    decomposition: [join-event]
  join-event: {action: attending, object: party, agent: caller, constraints: [name-known, people-known]}

  give-name: {value: name, effects: [name-known]}
  give-affiliation: {value: affiliation}
  give-address: {value: address, effects: [address-known]}
  give-phone: {value: phone}
  give-date: {value: date, effects: [date-known]}
  give-nights: {value: nights, effects: [nights-known]}
  give-people: {value: people, effects: [people-known]}
