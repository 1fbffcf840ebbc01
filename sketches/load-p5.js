// The samples run on p5 2, or on p5 1 when the address ends in ?p5=1.
// In your own page, an ordinary script tag for p5 does this job.
document.write(
  `<script src="../../vendor/p5-v${new URLSearchParams(location.search).get('p5') === '1' ? 1 : 2}/p5.min.js"></script>`,
);
