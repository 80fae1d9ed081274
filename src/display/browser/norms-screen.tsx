import type { VNode } from 'preact';
import { figureNames } from '../../messages/calc.js';
import { buttonText } from '../../messages/display.js';
import { useAnswer, useCab, useWords } from './cab.js';
import { GoButton, NoteLine, Screen, Scroller, warningNote } from './controls.js';
import { Icon } from './icon.js';

export function NormsScreen(): VNode {
  const { say } = useWords();
  const { state } = useCab();
  const { answer, refusal } = useAnswer((client) => client.ask('norms', {}), state.train);
  const rows = answer?.rows ?? [];
  const departure = rows.find(({ name }) => name.en === figureNames.mayDepart.en);
  const verdict = answer?.may_depart ? 'pass' : 'fail';
  const actions = (
    <>
      <GoButton text={buttonText.train} to="train" />
      <GoButton text={buttonText.checkCertificate} to="certificate" />
    </>
  );
  return (
    <Screen note={warningNote(refusal?.error)} actions={actions}>
      {departure && (
        <h2>
          <Icon name={answer?.may_depart === null ? 'unknown' : verdict} />
          {say(departure.name)}: {say(departure.value)}
        </h2>
      )}
      <Scroller layout="rows">
        {answer?.remarks.map((text) => (
          <NoteLine key={text.en} note={warningNote(text)} />
        ))}
        {rows
          .filter((row) => row !== departure)
          .map(({ name, value, clause }, index) => (
            <p class="norm" key={index}>
              <span>{say(name)}</span>
              <b>{say(value)}</b>
              <small>{clause}</small>
            </p>
          ))}
      </Scroller>
    </Screen>
  );
}
