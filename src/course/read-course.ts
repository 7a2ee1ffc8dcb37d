import { existsSync } from "node:fs";
import { join } from "node:path";
import { ContentError, listFolder, parseYaml, readText } from "./content-file.ts";
import type { Chapter, Course, Exercise } from "./model.ts";
import { readExercise } from "./read-exercise.ts";
import { readLesson, readPage } from "./read-lesson.ts";
import { glossarySchema, headingSchema } from "./schemas.ts";

/**
 * Reads a content folder: numbered chapters of numbered lessons. A folder beside the chapters that has
 * a `task.md` is an exercise with no lesson. Throws a `ContentError` at the first mistake.
 */
export function readCourse(root: string): Course {
  const chapters: Chapter[] = [];
  const loose: Exercise[] = [];
  for (const name of listFolder(root, "folders")) {
    const folder = join(root, name);
    if (isChapter(root, name)) chapters.push(readChapter(folder, name));
    else loose.push(readExercise(folder, ""));
  }
  const lessons = chapters.flatMap((chapter) => chapter.lessons);
  const exercises = [...lessons.flatMap((lesson) => lesson.exercises), ...loose];
  refuseDuplicates(lessons.map(({ id, file }) => [id, file]));
  refuseDuplicates(exercises.map(({ id, folder }) => [id, folder]));
  const files = listFolder(root, "files");
  const pages = files.filter((name) => name.endsWith(".mdx")).map((name) => readPage(join(root, name)));
  const terms = join(root, "glossary.yml");
  const glossary = existsSync(terms) ? parseYaml(terms, readText(terms), glossarySchema) : [];
  refuseDuplicates(glossary.map(({ id }) => [id, terms]));
  return { chapters, pages, glossary, lessons, exercises };
}

/** A reader for each exercise, by id. Far quicker than `readCourse`, since no lesson is read. */
export function findExercises(root: string): Map<string, () => Exercise> {
  const places = listFolder(root, "folders").flatMap((name) => {
    const folder = join(root, name);
    if (!isChapter(root, name)) return [{ id: name, folder, lesson: "" }];
    return listLessons(folder, splitNumbered(folder, name).id).flatMap(([path, lesson]) =>
      listFolder(path, "folders").map((id) => ({ id, folder: join(path, id), lesson })),
    );
  });
  refuseDuplicates(places.map(({ id, folder }) => [id, folder]));
  return new Map(places.map(({ id, folder, lesson }) => [id, () => readExercise(folder, lesson)]));
}

function isChapter(root: string, name: string): boolean {
  return /^\d\d-/.test(name) && !existsSync(join(root, name, "task.md"));
}

function listLessons(chapterFolder: string, chapterId: string): [folder: string, id: string][] {
  return listFolder(chapterFolder, "folders").map((name) => {
    const folder = join(chapterFolder, name);
    return [folder, `${chapterId}/${splitNumbered(folder, name).id}`];
  });
}

function readChapter(folder: string, name: string): Chapter {
  const { number, id } = splitNumbered(folder, name);
  const file = join(folder, "chapter.yml");
  const heading = parseYaml(file, readText(file), headingSchema);
  const lessons = listLessons(folder, id).map(([path, lesson]) => readLesson(path, lesson));
  return { ...heading, id, number, lessons };
}

function splitNumbered(path: string, name: string): { number: number; id: string } {
  const [, digits, id] = /^(\d\d)-([a-z0-9]+(?:-[a-z0-9]+)*)$/.exec(name) ?? [];
  if (!id)
    throw new ContentError(
      path,
      "name this folder with two digits and lower-case words, like 01-first-steps",
    );
  return { number: Number(digits), id };
}

function refuseDuplicates(entries: [id: string, path: string][]): void {
  const seen = new Map<string, string>();
  for (const [id, path] of entries) {
    if (seen.has(id)) throw new ContentError(path, `the id "${id}" is also used by ${seen.get(id)}`);
    seen.set(id, path);
  }
}
