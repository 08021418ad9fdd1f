import SquareFunction from '@lucide/svelte/icons/square-function';
import type { PanelSpec } from '../panel-spec.ts';
import CodeBeside from './CodeBeside.svelte';
import Functions from './Functions.svelte';
import LineStepping from './stepping/LineStepping.svelte';

export const panels: PanelSpec[] = [
  {
    id: 'functions',
    title: 'Functions',
    icon: SquareFunction,
    dock: 'bottom',
    order: 70,
    component: Functions,
    actions: [
      { id: 'functions.new', label: 'New function…' },
      { id: 'functions.load', label: 'Load a .mcfunction file…', keywords: 'import' },
    ],
  },
  { id: 'code-beside', title: 'Functions', dock: 'beside', order: 10, component: CodeBeside },
  { id: 'line-stepping', title: 'Stepping', dock: 'background', order: 45, component: LineStepping },
];
