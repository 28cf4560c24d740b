appearance:
  default: light
  switcher: false
theme:
  colors:
    primary: "#0b6aa8"
plugins:
  components:
    "@evidence-dev/core-components": {}
