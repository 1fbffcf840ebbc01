const SPEEDS = { Stroll: 2, Jog: 3, Sprint: 4.5 };
const LEVELS = 8;
const goods = [
  { name: 'Boots', price: 1, about: 'You run faster.' },
  { name: 'Magnet', price: 3, about: 'Gems come to you from further off.' },
  { name: 'Lantern', price: 4, about: 'A warm glow.' },
  { name: 'Cape', price: 6, about: 'It streams out behind you.' },
  { name: 'Halo', price: 9, about: 'For the very best.' },
  { name: 'Crown', price: 20, about: 'For the very richest.' },
];
let ui, hero, gems;
let page = 'title';
let [stars, speed, twinkles, player] = [6, 3, true, 'Ada'];
let [level, unlocked, purse, champion] = [1, 1, 0, 'Nobody yet'];

function setup() {
  createCanvas(min(windowWidth - 32, 640), 460);
  describe('A night sky, in which a small hero collects gems.');
  ui = createUI();
  ui.gui.scheme('dark');
  start(1);
  page = 'title';
}

function draw() {
  drawSky();
  if (page === 'game') play();
  else showMenus();
}

function showMenus() {
  if (page === 'title')
    ui.menu('Gem Quest', () => {
      ui.label('Champion', champion);
      if (ui.button('Play')) page = 'levels';
      if (ui.button('Shop')) page = 'shop';
      if (ui.button('Settings')) page = 'settings';
    });
  else if (page === 'settings')
    ui.menu('Settings', () => {
      stars = ui.slider('Stars', stars, 0, 10, 1);
      speed = ui.select('Pace', speed, SPEEDS);
      twinkles = ui.checkbox('Twinkle', twinkles);
      if (ui.button('Back') || ui.back) page = 'title';
    });
  else if (page === 'levels')
    ui.menu('Levels', () => {
      ui.grid(4, () => {
        for (let one = 1; one <= LEVELS; one++)
          if (ui.button(`${one}`, { disabled: one > unlocked })) start(one);
      });
      if (ui.button('Back') || ui.back) page = 'title';
    });
  else if (page === 'shop')
    ui.menu('Shop', () => {
      let about = 'Gems buy these.';
      ui.label('Your gems', purse);
      ui.list('For sale', goods, (good) => {
        if (ui.button(`${good.name}: ${good.isOwned ? 'yours' : good.price}`, { id: 'Buy' })) buy(good);
        if (ui.hovered || ui.focused) about = good.about;
      });
      ui.label(about, { width: 260 });
      if (ui.button('Back') || ui.back) page = 'title';
    });
  else
    ui.menu('Well done!', () => {
      player = ui.text('Your name', player, { maxLength: 10, validation: checkName, onEnter: crown });
      if (ui.button('OK', { disabled: !ui.valid })) crown();
    });
}

function checkName(text) {
  return [text.trim() !== '', text, 'Type a name'];
}

function crown() {
  champion = `${player}, level ${level}`;
  page = 'title';
}

function buy(good) {
  if (good.isOwned || good.price > purse) return;
  purse -= good.price;
  good.isOwned = true;
}

function owns(name) {
  return goods.some((good) => good.name === name && good.isOwned);
}

function start(chosen) {
  level = chosen;
  hero = createVector(width / 2 - 60, 170);
  // The first gem lies straight ahead, and the rest are scattered.
  gems = [createVector(width / 2 + 60, 170)];
  while (gems.length < 2 * level - 1)
    gems.push(createVector(random(30, width - 30), random(70, height - 170)));
  page = 'game';
}

function play() {
  const push = ui.anchor('bottom-left', 16, 16).joystick('Move', { keys: 'both', gamepad: 'left' });
  const pace = speed * (owns('Boots') ? 1.4 : 1);
  hero.set(constrain(hero.x + pace * push.x, 0, width), constrain(hero.y + pace * push.y, 0, height));
  const left = gems.filter((gem) => gem.dist(hero) > (owns('Magnet') ? 60 : 24));
  purse += gems.length - left.length;
  gems = left;
  drawLevel(push);
  ui.label('Gems left', gems.length, { live: true });
  if (ui.anchor('top-right', 8, 8).button('Quit', { keys: 'Escape', gamepad: 9 })) page = 'title';
  if (gems.length) return;
  unlocked = max(unlocked, min(level + 1, LEVELS));
  page = 'won';
}

function drawSky() {
  background(18, 20, 44);
  noStroke();
  for (let star = 1; star <= 25 * stars; star++) {
    fill(255, twinkles ? 130 + 90 * sin(star + frameCount / 25) : 150);
    circle((width * ((star ** 2 * 71) % 541)) / 541, (height * ((star ** 3 * 37) % 499)) / 499, 2);
  }
}

function drawLevel(push) {
  fill(84, 224, 200);
  for (const { x, y } of gems) quad(x, y - 13, x + 10, y - 3, x, y + 13, x - 10, y - 3);
  const { x, y } = hero;
  fill(255, 200, 90, 40);
  if (owns('Lantern')) circle(x, y, 120);
  fill(226, 72, 96);
  if (owns('Cape')) triangle(x - 11, y, x + 11, y, x - 30 * push.x, y + 26 - 20 * push.y);
  fill(255, 214, 102);
  if (owns('Halo')) rect(x - 11, y - 30, 22, 3, 2);
  if (owns('Crown')) quad(x - 9, y - 11, x + 9, y - 11, x + 12, y - 24, x - 12, y - 24);
  fill(245);
  circle(x, y, 26);
}
