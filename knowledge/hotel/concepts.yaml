# What a reservations centre talks about. A theme passes its activation to what usually comes up with it.
version: 1
concepts:
  reservations-centre: {is: organization}
  child: {is: person}

  hotel:
    is: lodging
    theme: [guest-room, room-rate, area, budget, car-park, internet, bath, meal, stay-detail, staying, reserving]
    roles: {room: guest-room, price: room-rate, location: area, guest: customer}
  group-hotel: {is: hotel}
  guest-room: {is: room, theme: [amenity, furniture, smoking-rule, internet, room-rate, vacancy], roles: {price: room-rate}}
  area: {is: region, theme: [station, landscape, sight]}
  bath: {is: room}
  car-park: {is: facility}

  stay-detail: {is: information, theme: [date, count, reserving, altering]}
  stay-length: {is: stay-detail}
  smoking-rule: {is: rule}

  room-rate: {is: fee, theme: [budget, discount, payment-method, price-level, costing, paying]}
  cancellation-fee: {is: fee, theme: [cancelling, deadline, costing]}
  payment-method: {is: method}
  receipt: {is: certificate}

  internet: {is: service}
  laundry: {is: service}
  shuttle: {is: service, theme: [station, airport, riding]}
  amenity: {is: goods}
  luggage: {is: goods}

  restaurant: {is: eatery, theme: [cuisine, meal, budget, clock-time, consuming], roles: {food: cuisine}}
  cuisine: {is: dish}
  taxi: {is: vehicle, theme: [station, airport, clock-time, riding], roles: {destination: place}}
  sight: {is: facility, theme: [sightseeing, ticket, route, seeing]}

  sightseeing: {is: trip, roles: {place: sight}}
  recommending: {is: telling, roles: {object: place}}
