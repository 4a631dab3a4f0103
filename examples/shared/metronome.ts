// A hidden tab gets no animation frames and few timers, but its worker's timers go on.
setInterval(() => postMessage(0), 4);
