# Everyday thematic roots, and the roles of everyday actions.
version: 1
concepts:
  meal: {theme: [food, eatery, consuming]}
  symptom: {theme: [body-part, substance, sensation]}
  lodging: {theme: [room, staying, reserving]}
  transferring: {roles: {giver: agent, receiver: agent}}
  sending: {roles: {object: thing, destination: address}}
  paying: {roles: {object: money}}
  moving: {roles: {mover: agent, destination: place}}
  riding: {roles: {means: vehicle}}
  communicating: {roles: {object: information}}
  consuming: {roles: {object: food}}
  staying: {roles: {place: lodging}}
