// Runs in the page. Makes videos whose left half is a colour and whose right half is black.

window.film = {
  /** A live stream of 40×30 pixels. `film.color` is what it shows. */
  stream() {
    const context = Object.assign(document.createElement('canvas'), { width: 40, height: 30 }).getContext(
      '2d',
    );
    const paint = () => {
      context.fillStyle = 'black';
      context.fillRect(0, 0, 40, 30);
      context.fillStyle = window.film.color;
      context.fillRect(0, 0, 20, 30);
      requestAnimationFrame(paint);
    };
    paint();
    return context.canvas.captureStream();
  },
  color: 'red',

  /** The address of a short recording of the stream. */
  async record() {
    const recorder = new MediaRecorder(this.stream(), { mimeType: 'video/webm;codecs=vp8' });
    const chunks = [];
    recorder.ondataavailable = ({ data }) => {
      chunks.push(data);
      // The first chunks may hold only the header.
      if (new Blob(chunks).size > 600 && recorder.state === 'recording') recorder.stop();
    };
    recorder.start(50);
    await new Promise((resolve) => (recorder.onstop = resolve));
    return URL.createObjectURL(new Blob(chunks, { type: 'video/webm' }));
  },
};

navigator.mediaDevices.getUserMedia = async () => window.film.stream();
