// p5 2 looks for translations of its messages, and would go on to the network for them. This tells it there are none.
{
  const { fetch } = window;
  window.fetch = (address, ...rest) =>
    address === `./${navigator.language}.json`
      ? Promise.resolve(new Response('{}'))
      : fetch(address, ...rest);
}
