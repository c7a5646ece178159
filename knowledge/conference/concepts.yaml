# What a conference office talks about.
version: 1
concepts:
  conference-office: {is: organization}

  academic-society: {is: association}

  participant: {is: person}
  presenter: {is: person}
  companion: {is: person}
  member: {is: person}

  conference: {is: meeting}
  session: {is: meeting}
  talk: {is: meeting}

  banquet: {is: party}

  tour: {is: trip}

  registration-form: {is: form}
  cancellation-form: {is: form}
  change-form: {is: form}
  payment-slip: {is: form}

  receipt: {is: certificate}
  invoice: {is: certificate}
  badge: {is: certificate}
  student-card: {is: certificate}
  confirmation: {is: certificate}

  paper: {is: publication}
  summary: {is: publication}
  proceedings: {is: publication}
  programme: {is: publication}
  brochure: {is: publication}
  map: {is: publication}
  slides: {is: publication}

  registration-fee: {is: fee}
  handling-fee: {is: fee}
  refund: {is: fee}
  fare: {is: fee}
  room-rate: {is: fee}

  payment-method: {is: method}
  bank-transfer: {is: method}
  credit-card: {is: method}

  registration-number: {is: identifier}
  bank-account: {is: identifier}

  affiliation: {is: information}

  registration: {is: procedure}
  cancellation: {is: procedure}
  amendment: {is: procedure}
  payment: {is: procedure}
  submission: {is: procedure}
  review: {is: procedure}
  booking: {is: procedure}

  interpreting: {is: service}

  venue: {is: facility}
  car-park: {is: facility}
  bank: {is: facility}

  reception-desk: {is: room}
  guest-room: {is: room}
  hall: {is: room}

  hotel: {is: lodging}

  train: {is: vehicle}
  bus: {is: vehicle}
  taxi: {is: vehicle}

  presentation-equipment: {is: device}
