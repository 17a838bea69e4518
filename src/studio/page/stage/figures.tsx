export const Figures = ({ figures }: { figures: Record<string, string | number | undefined> }) => (
  <dl class="figures">
    {Object.entries(figures).map(([name, value]) => (
      <div key={name}>
        <dt>{name}</dt>
        <dd>{value}</dd>
      </div>
    ))}
  </dl>
);
