# The general hierarchy. Every word names one of these concepts, or one that a domain hangs under them.
version: 1
concepts:
  entity: {}

  agent: {is: entity}
  thing: {is: entity}
  place: {is: entity}
  time: {is: entity}
  abstract: {is: entity}
  event: {is: entity}
  quality: {is: entity}

  person: {is: agent}
  organization: {is: agent}
  animal: {is: agent}

  relative: {is: person}
  associate: {is: person}
  teacher: {is: person}
  manager: {is: person}
  student: {is: person}
  professional: {is: person}
  customer: {is: person}
  group: {is: person}

  company: {is: organization}
  school: {is: organization}
  department: {is: organization}
  association: {is: organization}
  government: {is: organization}

  artifact: {is: thing}
  food: {is: thing}
  body-part: {is: thing}
  substance: {is: thing}
  plant: {is: thing}

  document: {is: artifact}
  device: {is: artifact}
  vehicle: {is: artifact}
  clothing: {is: artifact}
  furniture: {is: artifact}
  tool: {is: artifact}
  container: {is: artifact}
  goods: {is: artifact}

  form: {is: document}
  certificate: {is: document}
  publication: {is: document}
  message: {is: document}
  picture: {is: document}
  ticket: {is: document}

  dish: {is: food}
  drink: {is: food}
  ingredient: {is: food}

  region: {is: place}
  building: {is: place}
  room: {is: place}
  transport-stop: {is: place}
  route: {is: place}
  position: {is: place}
  landscape: {is: place}

  country: {is: region}
  prefecture: {is: region}
  city: {is: region}
  district: {is: region}

  lodging: {is: building}
  shop: {is: building}
  eatery: {is: building}
  facility: {is: building}
  home: {is: building}

  station: {is: transport-stop}
  airport: {is: transport-stop}

  date: {is: time}
  clock-time: {is: time}
  period: {is: time}
  deadline: {is: time}
  occasion: {is: time}

  money: {is: abstract}
  information: {is: abstract}
  attribute: {is: abstract}
  quantity: {is: abstract}
  method: {is: abstract}
  rule: {is: abstract}
  matter: {is: abstract}
  language: {is: abstract}
  subject: {is: abstract}
  symptom: {is: abstract}
  weather: {is: abstract}
  feeling: {is: abstract}
  service: {is: abstract}

  fee: {is: money}
  discount: {is: money}
  budget: {is: money}

  name: {is: information}
  address: {is: information}
  phone-number: {is: information}
  identifier: {is: information}
  schedule: {is: information}
  result: {is: information}
  opinion: {is: information}
  content: {is: information}
  media: {is: information}

  count: {is: quantity}
  measure: {is: quantity}
  vacancy: {is: quantity}

  gathering: {is: event}
  activity: {is: event}
  action: {is: event}
  change: {is: event}
  state: {is: event}

  meeting: {is: gathering}
  party: {is: gathering}
  meal: {is: gathering}
  trip: {is: gathering}
  lesson: {is: gathering}
  performance: {is: gathering}

  work: {is: activity}
  study: {is: activity}
  leisure: {is: activity}
  procedure: {is: activity}
  trouble: {is: activity}

  moving: {is: action}
  transferring: {is: action}
  communicating: {is: action}
  thinking: {is: action}
  perceiving: {is: action}
  making: {is: action}
  handling: {is: action}
  consuming: {is: action}
  arranging: {is: action}
  living: {is: action}
  helping: {is: action}

  going: {is: moving}
  coming: {is: moving}
  riding: {is: moving}

  sending: {is: transferring}
  giving: {is: transferring}
  receiving: {is: transferring}
  paying: {is: transferring}
  buying: {is: transferring}

  telling: {is: communicating}
  asking: {is: communicating}
  writing: {is: communicating}
  contacting: {is: communicating}

  knowing: {is: thinking}
  deciding: {is: thinking}
  wanting: {is: thinking}

  seeing: {is: perceiving}
  hearing: {is: perceiving}
  checking: {is: perceiving}
  searching: {is: perceiving}

  reserving: {is: arranging}
  applying: {is: arranging}
  attending: {is: arranging}
  cancelling: {is: arranging}
  altering: {is: arranging}
  preparing: {is: arranging}

  staying: {is: living}
  waiting: {is: living}
  meeting-someone: {is: living}

  beginning: {is: change}
  ending: {is: change}
  arriving: {is: change}
  becoming: {is: change}

  existing: {is: state}
  having: {is: state}
  needing: {is: state}
  costing: {is: state}
  including: {is: state}

  size: {is: quality}
  distance: {is: quality}
  price-level: {is: quality}
  speed: {is: quality}
  value-judgement: {is: quality}
  possibility: {is: quality}
  sensation: {is: quality}
  manner: {is: quality}
  degree: {is: quality}
