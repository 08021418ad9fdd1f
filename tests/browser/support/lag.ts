/**
 * Has each page of `context` send its requests late, by up to `most` milliseconds but in order. A test or a control
 * that counts on a quick reply then fails here, rather than now and then on a busy machine.
 */
export function addLag(context, most) {
  return context.addInitScript((most) => {
    const { send } = WebSocket.prototype;
    let earlier = Promise.resolve();
    WebSocket.prototype.send = function (frame) {
      const due = new Promise((resolve) => setTimeout(resolve, Math.random() * most));
      earlier = Promise.all([earlier, due]).then(() => {
        if (this.readyState === WebSocket.OPEN) send.call(this, frame);
      });
    };
  }, most);
}
