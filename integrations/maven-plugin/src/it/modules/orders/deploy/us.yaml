port: ${LATER}
