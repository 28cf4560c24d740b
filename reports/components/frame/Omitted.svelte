<!-- Shows nothing, in the place of Evidence's components that scripts/vite.config.js leaves out. -->
