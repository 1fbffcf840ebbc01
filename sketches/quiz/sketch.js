const wholeNumber = (text) => [/^\d+$/.test(text.trim()), text, 'Type a whole number'];
const oneWord = (text) => [/^[\p{L}\p{M}]+$/u.test(text.trim()), text, 'Type one word'];
const QUESTIONS = [
  { text: 'How many sides has a hexagon?', answer: '6', kind: wholeNumber },
  { text: 'Which planet is nearest to the Sun?', answer: 'Mercury', kind: oneWord },
  { text: 'What is 12 times 12?', answer: '144', kind: wholeNumber },
  { text: 'Which gas do plants give off in sunlight?', answer: 'Oxygen', kind: oneWord },
];
let ui;
let typed = '';
let marks = [];
let verdict = 'Good luck!';

function setup() {
  createCanvas(min(windowWidth - 32, 520), 360);
  describe('A quiz, with a dot for each answer.');
  ui = createUI();
}

function draw() {
  background(36, 58, 110);
  noStroke();
  QUESTIONS.forEach((question, index) => {
    fill(index >= marks.length ? '#ffffff40' : marks[index] ? '#6fe3a1' : '#ff8d8d');
    circle(
      width / 2 + 24 * (index - (QUESTIONS.length - 1) / 2),
      height - 22,
      marks[index] === false ? 8 : 14,
    );
  });

  const question = QUESTIONS[marks.length];
  ui.menu(
    'Quiz',
    () => {
      ui.label(verdict, { live: true });
      if (!question) return showScore();
      ui.label(question.text, { wrap: true, live: true });
      typed = ui.text('Answer', typed, { validation: question.kind, onEnter: check });
      if (ui.button('Check', { disabled: !ui.valid })) check(typed);
    },
    { width: min(width - 16, 340) },
  );
}

function check(text) {
  const { answer } = QUESTIONS[marks.length];
  const isRight = text.trim().toLowerCase() === answer.toLowerCase();
  marks.push(isRight);
  verdict = isRight ? 'Right!' : `No, it is ${answer}.`;
  typed = '';
}

function showScore() {
  ui.label(`You scored ${marks.filter(Boolean).length} of ${QUESTIONS.length}.`, { live: true });
  if (ui.button('Again')) [marks, verdict] = [[], 'Good luck!'];
}
