# What a clinic's reception talks about. A theme passes its activation to what usually comes up with it.
version: 1
concepts:
  clinic:
    is: facility
    theme: [medical-department, doctor, consulting, reserving, insurance-card, car-park]
    roles: {part: medical-department, staff: doctor}
  medical-department: {is: department, theme: [doctor, symptom, consulting]}
  doctor: {is: professional}
  car-park: {is: facility}
  pharmacy: {is: shop}

  eye: {is: body-part}
  ear: {is: body-part}
  throat: {is: body-part}
  tooth: {is: body-part}
  head: {is: body-part}
  belly: {is: body-part}
  arm: {is: body-part}
  leg: {is: body-part}
  skin: {is: body-part}

  pain: {is: sensation, theme: [body-part, period, medical-department], roles: {place: body-part}}
  aching: {is: state, theme: [body-part, pain], roles: {place: body-part}}
  itch: {is: sensation, theme: [skin, eye, rash, medical-department], roles: {place: body-part}}
  fever: {is: symptom, theme: [measure, period, medical-department]}
  rash: {is: symptom, theme: [skin, itch]}

  consulting:
    is: checking
    theme: [doctor, symptom, reserving, insurance-card, medical-fee, medicine]
    roles: {examiner: doctor, patient: person, place: clinic}
  first-visit: {is: procedure, theme: [insurance-card, form, medical-fee]}
  check-up: {is: procedure, theme: [medical-test, result]}
  medical-test: {is: procedure, roles: {outcome: result}}
  vaccination: {is: procedure}
  emergency: {is: trouble}

  visit-detail: {is: information, theme: [date, clock-time, reserving, altering]}
  insurance-card: {is: certificate}
  medicine: {is: substance, theme: [pharmacy, receiving, consuming], roles: {source: pharmacy}}
  medical-fee: {is: fee, theme: [insurance-card, payment-method, costing, paying]}
  payment-method: {is: method}
