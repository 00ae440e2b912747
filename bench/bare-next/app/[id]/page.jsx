// The least that Next can do for a request: a heading and 36 links, with no data behind them.
export const dynamic = 'force-dynamic';

export default async function Page({ params }) {
  const { id } = await params;
  return (
    <main>
      <h1>Character {id}</h1>
      <ul>
        {Array.from({ length: 36 }, (_, index) => (
          <li key={index}>
            <a href={`/${index}`}>Character {index}</a>
          </li>
        ))}
      </ul>
    </main>
  );
}
