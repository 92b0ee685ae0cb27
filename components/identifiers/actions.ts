'use server';

import { giveDoi, registerEarlier } from '@/lib/registration/earlier';
import {
  pointThesisHere,
  registerNow,
  resumeRegistration,
  retryRegistrations,
  testConnection,
} from '@/lib/registration/manage';
import { reserveIdentifiers } from '@/lib/registration/reserve';
import { runAction, runAndRefresh, type Result } from '@/lib/web/action';

export async function reserveIdentifiersAction(id: number): Promise<Result> {
  return runAndRefresh((actor) => reserveIdentifiers(actor, id));
}

export async function registerNowAction(id: number, kind: string): Promise<Result> {
  return runAndRefresh((actor) => registerNow(actor, id, kind));
}

export async function pointThesisHereAction(id: number): Promise<Result> {
  return runAndRefresh((actor) => pointThesisHere(actor, id));
}

export async function giveDoiAction(id: number): Promise<Result> {
  return runAndRefresh((actor) => giveDoi(actor, id));
}

export async function testConnectionAction(kind: string): Promise<Result> {
  return runAction((actor) => testConnection(actor, kind));
}

export async function retryRegistrationsAction(): Promise<Result> {
  return runAndRefresh(retryRegistrations);
}

export async function registerEarlierAction(work: string): Promise<Result> {
  return runAndRefresh((actor) => registerEarlier(actor, work));
}

export async function resumeRegistrationAction(): Promise<Result> {
  return runAndRefresh(resumeRegistration);
}
