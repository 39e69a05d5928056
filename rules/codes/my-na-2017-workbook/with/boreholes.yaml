# The annex has ground types of its own, so the logs are compared with those, and not with the Eurocode's.
assessments:
  all: {drop: [ground_type_stands]}

checked_ground_type: {title: Ground type entered, type: text, supplied: code}
