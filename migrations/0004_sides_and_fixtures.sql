CREATE TABLE `fixtures` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`night_id` integer NOT NULL,
	`kind` text NOT NULL,
	`home_id` integer NOT NULL,
	`away_id` integer,
	`due` text,
	FOREIGN KEY (`night_id`) REFERENCES `nights`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`home_id`) REFERENCES `sides`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`away_id`) REFERENCES `sides`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `fixtures_night` ON `fixtures` (`night_id`);--> statement-breakpoint
CREATE INDEX `fixtures_home` ON `fixtures` (`home_id`);--> statement-breakpoint
CREATE INDEX `fixtures_away` ON `fixtures` (`away_id`);--> statement-breakpoint
CREATE TABLE `members` (
	`player_id` integer PRIMARY KEY NOT NULL,
	`side_id` integer NOT NULL,
	`place` integer NOT NULL,
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`side_id`) REFERENCES `sides`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `members_side` ON `members` (`side_id`);--> statement-breakpoint
CREATE TABLE `nights` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`league_id` integer NOT NULL,
	`date` text NOT NULL,
	`kind` text NOT NULL,
	`stretch` text,
	`field` integer,
	`import_id` integer,
	FOREIGN KEY (`league_id`) REFERENCES `leagues`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`import_id`) REFERENCES `imports`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `nights_date` ON `nights` (`league_id`,`date`);--> statement-breakpoint
CREATE TABLE `sides` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`league_id` integer NOT NULL,
	`name` text,
	`player_id` integer,
	`division` text,
	`removed` integer DEFAULT false NOT NULL,
	`import_id` integer,
	FOREIGN KEY (`league_id`) REFERENCES `leagues`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`import_id`) REFERENCES `imports`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `sides_league` ON `sides` (`league_id`);--> statement-breakpoint
CREATE UNIQUE INDEX `sides_player` ON `sides` (`player_id`);--> statement-breakpoint
CREATE TABLE `subs` (
	`player_id` integer PRIMARY KEY NOT NULL,
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
ALTER TABLE `readings` ADD `total` integer;--> statement-breakpoint
ALTER TABLE `entries` ADD `place` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE `entries` ADD `sub` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `entries` ADD `handicap` integer;--> statement-breakpoint
ALTER TABLE `seasons` ADD `segments` text;--> statement-breakpoint
ALTER TABLE `signups` ADD `sub_for` integer REFERENCES players(id) ON DELETE set null;