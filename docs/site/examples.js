// Runs each example in place of its picture while it is near the screen. Dozens at once would slow a phone down.
const watcher = new IntersectionObserver(
  (entries) => {
    for (const { target: stage, isIntersecting } of entries) {
      const running = stage.querySelector('iframe');
      if (!isIntersecting && running !== document.activeElement) running?.remove();
      if (!isIntersecting || running) continue;
      const frame = Object.assign(document.createElement('iframe'), {
        src: stage.dataset.page,
        title: `Live example: ${stage.querySelector('img').alt}`,
        // p5 listens for tilt, whether or not a sketch uses it.
        allow: 'accelerometer *; gyroscope *; magnetometer *; gamepad *; clipboard-read *; clipboard-write *',
      });
      stage.append(frame);
    }
  },
  { rootMargin: '150px' },
);
for (const stage of document.querySelectorAll('.stage')) watcher.observe(stage);
