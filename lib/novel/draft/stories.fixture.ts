// Two short stories in modern prose, written for these tests.

export const ENGLISH = `The Harbour

by A. Writer

Chapter 1

Addie had the boat out before six. The tide was already running past Gull Rock, and there was ice on the ropes.

"You're late," said Tom Quill. He had been the pilot in Saltmarsh for thirty years, and he was never late.

"I know," said Addie. She took the oars. "Is the Marigold in yet?"

"The Marigold is at Gull Rock," Tom said. He looked at the sky. "The Harrows want her in Saltmarsh by noon."

Addie nodded. She rowed, and Tom watched her, and neither of them spoke of the money.

Chapter 2

Miss Deborah Fenn, a schoolteacher with ink on her cuffs, was waiting on the quay in Saltmarsh. She had a letter.

"Debbie, you'll freeze," said Addie.

"It's from Mr. Harrow," said Miss Fenn. She did not open it. "He has bought the Marigold."

"Read it, Debbie."

Deborah shook her head. She looked at Addie, and then at the water. Miss Fenn had never been in a boat.

Chapter 3

Addie Quill signed her whole name at the bank. Mr. Harrow smiled, and he blotted it himself.

"The Harrows always pay," said Mr. Harrow. He turned to the window. Nobody in Saltmarsh believed it.

Addie went home by Chapel Street. Addie's father, Tom, was asleep in his chair.

"Well?" Tom asked.

"Done," said Addie. She told him everything, and Tom listened. Miss Fenn was to marry Mr. Harrow in the spring.

Chapter 4

The wedding of Miss Fenn and Mr. Harrow was held in the rain. Addie watched from the boat.

Mrs. Harrow came down to the quay a week later. She had no ink on her cuffs.

"I hate the house," said Mrs. Harrow.

Addie laughed. That summer Mr. and Mrs. Harrow sailed for the south, and a stranger called Ilario Vance came to stay.

"I'll take the room," said Vance. He paid in coins. Vance never said where he came from, and Tom never asked.
`;

export const CHINESE = `《潮汐》林间

第一章 灯塔

砚秋把灯点亮了。临海县的夜里风很大，砚秋听见有人敲门。
陆青禾站在门外，手里提着一只箱子。她浑身都湿透了。
砚秋问：“你怎么来了？”
陆青禾笑道：“我到临海县来找你。”
众人都说：“这样的天气不会有船。”砚秋看着陆青禾，半天没有说话。他给陆青禾倒了一杯水。
青禾说：“我不走了。”砚秋点头道：“好。”

第二章 来客

沈砚秋在临海县住了十年。这天早上，沈砚秋和陆青禾去码头，看见裴照野从船上下来。
裴照野说：“我来找人。”
青禾问：“找谁？”
裴照野看着砚秋，低声说：“找他。”众人都说：“不认识。”
砚秋对裴照野说：“跟我来。”青禾点头道：“去吧。”

第三章 旧事

沈伯远坐在堂屋里。沈伯远说：“你们都坐下。”
裴照野这才知道，沈砚秋是沈伯远的儿子。
沈伯远对砚秋说：“灯不能灭。”砚秋问沈伯远：“为什么？”
沈伯远笑道：“船还没有回来。”众人都说：“等了十年了。”
`;
