import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { commonFailures } from "../../classroom/common-failures.ts";
import { FORMATS } from "../../classroom/export/formats.ts";
import type { ExerciseMark, Marks, StudentMark } from "../../classroom/mark.ts";
import { fileName } from "../../classroom/names.ts";
import { groupNotices } from "../../classroom/notice.ts";
import { download } from "../files.ts";
import { InlineCode } from "../inline-code.tsx";
import { StudentWork, VERDICT_WORDS } from "./student-work.tsx";

const FAILURES_SHOWN = 10;
/** A longer list of notices starts folded, so that the table stays in reach. */
const NOTICES_SHOWN = 10;

function Score({ mark: { verdict, score } }: { mark: ExerciseMark }): JSX.Element {
  return (
    <td class={`score ${verdict}`}>
      {verdict !== "missing" && score} <span class="note">{VERDICT_WORDS[verdict]}</span>
    </td>
  );
}

export function Results({ marks, titles }: { marks: Marks; titles: Record<string, string> }): JSX.Element {
  const { assignment, students, notices, maxScore } = marks;
  const [shown, setShown] = useState<StudentMark>();
  const [warning, setWarning] = useState<string>();
  const failures = commonFailures(marks).slice(0, FAILURES_SHOWN);
  return (
    <>
      {notices.length > 0 && (
        <section class="step" aria-labelledby="notices">
          <h2 id="notices">To look at</h2>
          {groupNotices(notices).map((group) => (
            <details key={group.title} class="shelf" open={group.notices.length <= NOTICES_SHOWN}>
              <summary>
                {group.title} ({group.notices.length})
              </summary>
              <ul class="notices">
                {group.notices.map(({ subject, message }) => (
                  <li>
                    <strong>{subject}</strong>: {message}
                  </li>
                ))}
              </ul>
            </details>
          ))}
        </section>
      )}
      <section class="step" hidden={students.length === 0}>
        <h2>Marks</h2>
        <p>
          Partial credit counts the core checks passed beyond the starter code's. Choose a name to see the
          code and the checks that it failed. Marks are not kept when you leave, so export them.
        </p>
        <div class="actions">
          {Object.entries(FORMATS).map(([name, { label, extension, write, warn }]) => (
            <button
              key={name}
              type="button"
              class="button"
              onClick={() => {
                setWarning(warn?.(marks));
                download(
                  fileName([assignment.title, name === extension ? "marks" : name], extension),
                  write(marks),
                );
              }}
            >
              Export {label}
            </button>
          ))}
        </div>
        <div role="status">{warning && <p class="callout warn">{warning}</p>}</div>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it. */}
        <section class="table-scroll marks" aria-label="Marks by student and exercise" tabIndex={0}>
          <table>
            <thead>
              <tr>
                <th scope="col">Student</th>
                <th scope="col">
                  Total <span class="note">of {maxScore}</span>
                </th>
                {assignment.exercises.map(({ id, points }) => (
                  <th key={id} scope="col">
                    {titles[id]} <span class="note">of {points}</span>
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {students.map((mark) => (
                <tr>
                  <th scope="row">
                    {mark.handIn ? (
                      <button
                        type="button"
                        class="link"
                        aria-haspopup="dialog"
                        onClick={() => setShown(mark)}
                      >
                        {mark.student.name}
                      </button>
                    ) : (
                      mark.student.name
                    )}{" "}
                    <span class="note">
                      {mark.student.id}
                      {mark.isLate && " · late"}
                    </span>
                  </th>
                  <td class="score total">
                    {mark.score ?? <span class="note">{mark.handIn ? "no verdict" : "missing"}</span>}
                  </td>
                  {mark.exercises.map((exercise) => (mark.handIn ? <Score mark={exercise} /> : <td />))}
                </tr>
              ))}
            </tbody>
          </table>
        </section>
      </section>
      {failures.length > 0 && (
        <section class="step" aria-labelledby="failures">
          <h2 id="failures">What the class failed most</h2>
          <ol class="rows">
            {failures.map(({ exercise, check, failed, attempted }) => (
              <li>
                <span>
                  <InlineCode text={check} /> <span class="note">{titles[exercise]}</span>
                </span>
                <span class="row-end">
                  {failed} of {attempted}
                </span>
              </li>
            ))}
          </ol>
        </section>
      )}
      {shown && <StudentWork mark={shown} titles={titles} onClose={() => setShown(undefined)} />}
    </>
  );
}
